namespace RiverSeismic.Spectra;

/// <summary>Integration from rest, exact for an acceleration that is linear between samples.</summary>
internal static class Kinematics
{
    public static (double[] Velocity, double[] Displacement) Integrate(ReadOnlySpan<double> acceleration, double step)
    {
        var velocity = new double[acceleration.Length];
        var displacement = new double[acceleration.Length];
        for (int i = 1; i < acceleration.Length; i++)
        {
            velocity[i] = velocity[i - 1] + (step * (acceleration[i - 1] + acceleration[i]) / 2);
            displacement[i] = displacement[i - 1] + (step * (velocity[i - 1] + (step * ((2 * acceleration[i - 1]) + acceleration[i]) / 6)));
        }

        return (velocity, displacement);
    }

    /// <summary>Subtracts w(t)·(c0 + c1·t), such that the velocity and the displacement end at zero.</summary>
    public static void RemoveDrift(Span<double> acceleration, double[] weights)
    {
        double[] ramp = [.. weights.Select((weight, i) => weight * i / weights.Length)];
        (double velocity, double displacement) = End(acceleration);
        (double levelVelocity, double levelDisplacement) = End(weights);
        (double rampVelocity, double rampDisplacement) = End(ramp);
        double determinant = (levelVelocity * rampDisplacement) - (rampVelocity * levelDisplacement);
        double level = ((velocity * rampDisplacement) - (rampVelocity * displacement)) / determinant;
        double slope = ((levelVelocity * displacement) - (velocity * levelDisplacement)) / determinant;
        for (int i = 0; i < acceleration.Length; i++)
        {
            acceleration[i] -= (level * weights[i]) + (slope * ramp[i]);
        }
    }

    private static (double Velocity, double Displacement) End(ReadOnlySpan<double> acceleration)
    {
        double velocity = 0;
        double displacement = 0;
        for (int i = 1; i < acceleration.Length; i++)
        {
            displacement += velocity + (((2 * acceleration[i - 1]) + acceleration[i]) / 6);
            velocity += (acceleration[i - 1] + acceleration[i]) / 2;
        }

        return (velocity, displacement);
    }
}
