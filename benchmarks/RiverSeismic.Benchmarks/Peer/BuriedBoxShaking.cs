using System.Globalization;
using RiverSeismic.FrameFem;

namespace RiverSeismic.Peer;

/// <summary>P4: the time history of the buried box. A case is named for its variant and its mesh, such as j2-h0.5.</summary>
internal sealed class BuriedBoxShaking() : PeerProblem("P4", "soil-box-dynamic")
{
    public override PeerOutputs Run(string caseName, PeerParameters parameters)
    {
        (string variant, string size) = Split(caseName);
        var box = new BuriedBox(parameters, double.Parse(size, CultureInfo.InvariantCulture), variant == "j2", variant != "linear");
        box.Model.AddViscousBase(
            box.Base,
            Density.FromTonnesPerCubicMeter(parameters["baseRho"]),
            Speed.FromMetersPerSecond(parameters["baseVs"]),
            Speed.FromMetersPerSecond(parameters["baseVp"]));
        Probe<double>[] probes = Probes(box);
        TimeHistoryResult result = TimeHistoryAnalysis.Run(box.Model, new TimeHistoryOptions
        {
            Motions = [Outcrop(parameters)],
            Damping = RayleighDamping.FromFactors(Frequency.Zero, Duration.FromSeconds(parameters["betaK"])),
            Probes = probes,
        });

        var outputs = new PeerOutputs();
        int every = parameters.Count("every");
        foreach (Probe<double> probe in probes)
        {
            double[] history = [.. result.Record(probe).History.Skip(1)];
            outputs.Add($"{probe.Name}.max", history.Max());
            outputs.Add($"{probe.Name}.min", history.Min());
            outputs.Add($"{probe.Name}.history", history.Where((_, step) => (step + 1) % every == 0));
        }

        return outputs;
    }

    public override IEnumerable<string> OpenSeesArguments(string caseName)
    {
        (string variant, string size) = Split(caseName);
        return [$"variant={variant}", $"h={size}", .. variant == "linear" ? (string[])["algorithm=Linear -factorOnce"] : []];
    }

    private static (string Variant, string Size) Split(string caseName) => caseName.Split("-h") is [var variant, var size]
        && variant is "j2" or "elastic" or "linear"
        ? (variant, size)
        : throw new InvalidDataException($"The case {caseName} is not named like j2-h1.0, elastic-h1.0 or linear-h1.0.");

    /// <summary>The problem gives the outcrop velocity. These are the accelerations that the trapezoidal rule turns into it.</summary>
    private static BaseMotion Outcrop(PeerParameters parameters)
    {
        (double step, double duration, double[][] waves) = (parameters["dt"], parameters["duration"], parameters.Table("waves"));
        double[] accelerations = new double[parameters.Count("steps") + 1];
        double before = 0;
        for (int i = 1; i < accelerations.Length; i++)
        {
            double time = i * step;
            double envelope = time < duration ? Math.Pow(Math.Sin(Math.PI * time / duration), 2) : 0;
            double velocity =
                envelope * waves.Sum(wave => wave[0] / (Math.Tau * wave[1]) * Math.Sin((Math.Tau * wave[1] * time) + wave[2]));
            accelerations[i] = (2 * (velocity - before) / step) - accelerations[i - 1];
            before = velocity;
        }

        return new BaseMotion(Direction.X, Series.FromSi<Acceleration>(accelerations), Duration.FromSeconds(step));
    }

    private static Probe<double>[] Probes(BuriedBox box)
    {
        (Node surface, Node rock) = (box.At(0, box.Top), box.At(0, 0));
        (Node roof, Node floor) = (box.At(box.Left, box.Roof), box.At(box.Left, box.Floor));
        return
        [
            Probe.Of("surface_acceleration", Units.None, now => now.Acceleration(surface, Direction.X).MetersPerSecondSquared),
            Probe.Of("surface_displacement", Units.None, now => Sway(now, surface) - Sway(now, rock)),
            Probe.Of("racking", Units.None, now => Sway(now, roof) - Sway(now, floor)),
            Probe.Of("inner_wall_moment", Units.None, now => EndMoment(now, box.WallFeet[1])),
            Probe.Of("outer_wall_moment", Units.None, now => EndMoment(now, box.WallFeet[0])),
            Probe.Of("shear_stress", Units.None, now => now.State.Stress(box.SideQuad).Xy.Kilopascals),
        ];

        static double Sway(MotionState now, Node node) => now.Displacement(node, Direction.X).Meters;

        // What the node puts on the beam's start is opposite to the bending moment there.
        static double EndMoment(MotionState now, Beam beam) => -now.State.Forces(beam, 0).Moment.KilonewtonMeters;
    }
}
