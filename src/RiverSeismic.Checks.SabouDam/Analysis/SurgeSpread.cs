namespace RiverSeismic.Checks.SabouDam;

/// <summary>How the loaded members share the surge across the valley.</summary>
internal sealed class SurgeSpread
{
    private const int Bisections = 100;

    // The pressure is as good as even when it would vanish this many widths away.
    private const double FarAway = 1e9;

    private readonly (DamMember Member, MemberLoad Load, double Force, double Y)[] shares;
    private readonly double center;

    /// <summary>For a force of 1 N on a metre of width.</summary>
    public SurgeSpread(DamFrame frame, DebrisLoad load)
    {
        PressureBand surge = PressureBand.Surge(frame, load, 1);
        shares =
        [
            .. from member in frame.Members
               let share = surge.On(frame, member)
               where share is not null
               let chord = frame.ChordOf(member)
               select (member, share.Value, share.Value.Mean * chord.Size, frame.StartOf(member).Y + (share.Value.Centroid * chord.Y)),
        ];
        Width = shares.Sum(share => share.Force);
        center = shares.Sum(share => share.Force * share.Y) / Width;
    }

    /// <summary>The width of the flow that the members take between them, in m.</summary>
    public double Width { get; }

    /// <summary>How far to one side the force can lie: at the outermost member, which then takes all of it.</summary>
    public double Reach(int side) => shares.Max(share => side * (share.Y - center));

    /// <summary>The loads, with the same sum and the given offset: linear across the valley, and nowhere a suction.</summary>
    public IEnumerable<(DamMember Member, MemberLoad Load)> At(double eccentricity)
    {
        if (eccentricity == 0)
        {
            return shares.Select(share => (share.Member, share.Load));
        }

        int side = Math.Sign(eccentricity);
        double Weight(double y, double zero) => Math.Max(0, (side * (y - center)) - zero);
        double Sum(double zero) => shares.Sum(share => share.Force * Weight(share.Y, zero));
        double far = -FarAway * Reach(side);
        double near = Reach(side);
        for (int i = 0; i < Bisections; i++)
        {
            double zero = (far + near) / 2;
            double offset = shares.Sum(share => share.Force * Weight(share.Y, zero) * side * (share.Y - center)) / Sum(zero);
            (far, near) = offset < Math.Abs(eccentricity) ? (zero, near) : (far, zero);
        }

        double scale = Width / Sum(far);
        return shares.Select(share => (share.Member, share.Load.Times(scale * Weight(share.Y, far))));
    }
}
