namespace RiverSeismic.Checks.SabouDam;

/// <summary>A pressure on the dam's face that varies linearly between two levels, in Pa and m.</summary>
internal readonly record struct PressureBand(double Bottom, double Top, double AtBottom, double AtTop)
{
    /// <summary>The surge, for a force in N on a metre of width. All of it acts, even if the flow is deeper than the frame.</summary>
    public static PressureBand Surge(DamFrame frame, DebrisLoad load, double force)
    {
        double depth = Math.Min(load.Depth.SiValue, frame.Height.Meters);
        return new PressureBand(frame.CrestLevel - depth, frame.CrestLevel, force / depth, force / depth);
    }

    /// <summary>The deposit above a level: under the surge, or up to the crest when the dam has filled.</summary>
    public static PressureBand Deposit(DamFrame frame, DebrisLoad load, bool isUnderSurge, double bottom)
    {
        double top = isUnderSurge ? Surge(frame, load, 0).Bottom : frame.CrestLevel;
        double At(double depth) => load.SedimentPressure(Length.FromMeters(Math.Max(0, depth)), isUnderSurge).SiValue;
        return new PressureBand(bottom, top, At(top - bottom), At(0));
    }

    public double At(double level) => double.Lerp(AtBottom, AtTop, (level - Bottom) / (Top - Bottom));

    /// <summary>The load that the band puts on a member, or null if it puts none.</summary>
    public MemberLoad? On(DamFrame frame, DamMember member)
    {
        Vector chord = frame.ChordOf(member);
        double start = frame.StartOf(member).Z;
        double width = member.LoadedWidth.Meters;
        bool isLevel = Math.Abs(chord.Z) < DamFrame.SamePlace;
        double low = Math.Max(Bottom, isLevel ? start - (width / 2) : Math.Min(start, start + chord.Z));
        double high = Math.Min(Top, isLevel ? start + (width / 2) : Math.Max(start, start + chord.Z));
        if (!member.IsLoaded || high - low < DamFrame.SamePlace)
        {
            return null;
        }

        // The pressure acts on the member's length as the flow sees it.
        double seen = (chord with { X = 0 }).Size / chord.Size;
        if (isLevel)
        {
            double even = At((low + high) / 2) * (high - low) * seen;
            return new MemberLoad(0, 1, even, even);
        }

        (double first, double last) = chord.Z > 0 ? (low, high) : (high, low);
        return new MemberLoad((first - start) / chord.Z, (last - start) / chord.Z, At(first) * width * seen, At(last) * width * seen);
    }
}

/// <summary>A load in N/m that varies linearly between two fractions of a member's length.</summary>
internal readonly record struct MemberLoad(double From, double To, double First, double Last)
{
    /// <summary>The whole load over the member's length.</summary>
    public double Mean => (First + Last) / 2 * (To - From);

    /// <summary>The fraction at which the resultant acts.</summary>
    public double Centroid => double.Lerp(From, To, (First + (2 * Last)) / (3 * (First + Last)));

    public double At(double fraction) => double.Lerp(First, Last, (fraction - From) / (To - From));

    public MemberLoad Times(double factor) => this with { First = First * factor, Last = Last * factor };
}
