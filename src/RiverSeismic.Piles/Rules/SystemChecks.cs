namespace RiverSeismic.Piles;

/// <summary>The checks of a foundation as one system, which piles and caissons share.</summary>
internal static class SystemChecks
{
    private static readonly Citation Source = Cite.Weir("2.8");

    public static Check Displacement(FoundationState state, FoundationOptions options) => Check.AtMost(
        Traced.Computed(
            "δ",
            Length.FromMillimeters(Math.Abs(state.BaseDisplacement.Millimeters)),
            Cite.Weir("3.2.3(2)"),
            new Text("Displacement of the slab's base", "床版底面の水平変位")),
        Limits.Displacement(options));

    /// <summary>Adds the checks of yield, ductility and rotation, as far as the pushover got.</summary>
    public static void Level2(Level2Response response, FoundationOptions options, Findings findings)
    {
        if (response.AtYield is not null)
        {
            findings.Add(Topic.Yield, Yielded(response));
        }
        else if (response.Criteria.Count > 0)
        {
            Traced<double> limit = Traced.Constant("r_y", 1.0, Source, new Text("Ratio at yield", "降伏時の比"));
            Traced<double> nearest = response.Criteria.MaxBy(ratio => ratio.SiValue)!;
            findings.Add(Topic.Yield, Check.Below(nearest, limit).WithDetails([.. response.Criteria]));
            findings.Add(Topic.Ductility, Check.Omitted(new Text("The foundation does not yield.", "基礎は降伏しない。"), Source));
        }

        if (response is { Ductility: { } ductility, AllowableDuctility: { } allowable })
        {
            findings.Add(Topic.Ductility, Check.AtMost(ductility, allowable));
        }

        if (response.AtResponse is FoundationState state)
        {
            Angle size = Angle.FromRadians(Math.Abs(state.Rotation.Radians));
            findings.Add(
                Topic.Rotation,
                Check.AtMost(Traced.Computed("α_F", size, Source, new("Rotation of the slab", "床版の回転角")), Limits.Rotation(options)));
        }
    }

    private static Check Yielded(Level2Response response)
    {
        if (response.YieldFraction <= 0)
        {
            return Check.That(false, new Text("The foundation yields under the permanent loads.", "常時荷重のみで基礎が降伏する。"));
        }

        if (response.Soil.IsLiquefied() || response.Case.MayYield)
        {
            Text reason = response.Soil.IsLiquefied()
                ? new Text("The foundation yields, as it may where the ground liquefies.", "基礎は降伏するが、液状化時は塑性化を考慮してよい。")
                : new Text(
                    "The foundation yields, as it may: the load case states that the structure meets equations 2.8.3 and 2.8.4.",
                    "基礎は降伏するが、式(2.8.3)及び式(2.8.4)を満足するとした荷重ケースであり、塑性化を考慮してよい。");
            return Check.Omitted(reason, Source).WithDetails(response.YieldCoefficient!);
        }

        return Check.Below(
                Traced.Constant("α", 1.0, Source, new Text("The full level 2 load", "レベル2地震時の全荷重")),
                Traced.Computed(
                    "α_y",
                    Math.Min(1, response.YieldFraction),
                    Source,
                    new("Share of the load at yield", "降伏時の荷重の割合"),
                    response.YieldCoefficient!))
            .WithNote(response.YieldCause!);
    }
}
