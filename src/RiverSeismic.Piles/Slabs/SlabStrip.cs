using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>A strip of an overhang, 1 m wide, with only the bars of its tension face. That face is drawn at the bottom.</summary>
internal sealed class SlabStrip
{
    private Traced<Torque>? yieldMoment;

    public SlabStrip(Slab slab, SlabOverhang overhang, SlabBars bars, string name)
    {
        Length thickness = overhang.Thickness ?? slab.Thickness;
        Section = RcSection.WallStrip(
            thickness, slab.Concrete, bars.Grade, [BarRow.OfArea(SectionFace.Bottom, bars.AreaPerMeter, bars.Cover)], name);
        Web = Section.Web(SectionFace.Top, overhang.Stirrups is null ? [] : [overhang.Stirrups]);
        WorkingWeb = Web with { Concrete = slab.Concrete with { AllowableShear = ReducedAllowable(Web) } };
        Depth = Traced.Input("d", Web.EffectiveDepth, new Text("Effective depth", "有効高"));
    }

    public RcSection Section { get; }

    public ShearSection Web { get; }

    /// <summary>The web for level 1, whose τ_a1 is lowered for a deep, lightly reinforced slab as its τ_c is.</summary>
    public ShearSection WorkingWeb { get; }

    public Traced<Length> Depth { get; }

    public Traced<Torque> YieldMoment => yieldMoment ??= Bending.Of(Section, 0, null, SectionFace.Top, Section.Name).Yield.Moment;

    public ShearCapacity Capacity(Length span) => Web.Capacity(new ShearOptions { ShearSpan = span, IsFoundation = true });

    /// <summary>The shear that the strip may carry over a shear span: the allowable one at level 1, and the capacity at level 2.</summary>
    public Term AllowedShear(Length span, bool isLevel1)
    {
        if (isLevel1)
        {
            return WorkingWeb.CheckStress(Force.Zero, StressCondition.Seismic, span).Capacity! * Depth * Term.Of(1, Units.Meter);
        }

        ShearCapacity capacity = Capacity(span);
        return Term.Min(capacity.Total, capacity.WebCrushing);
    }

    /// <summary>The level 1 shear that the strip could carry if a τ_a2 that is not known proved high enough.</summary>
    public Term MostAllowedShear(Length span)
    {
        Force beyondAnyLimit = Web.Concrete.Strength.Value * (Web.Width * Web.EffectiveDepth);
        return WorkingWeb.CheckStress(beyondAnyLimit, StressCondition.Seismic, span).Capacity! * Depth * Term.Of(1, Units.Meter);
    }

    private static Traced<Pressure> ReducedAllowable(ShearSection web)
    {
        Traced<Pressure> basic = web.Concrete.AllowableShear;
        IReadOnlyList<Traced> factors = web.Capacity(new ShearOptions { IsFoundation = true }).Concrete.Inputs;
        Term size = factors.Single(factor => factor.Symbol == "c_e") * factors.Single(factor => factor.Symbol == "c_pt");
        return Traced.Formula("τ_a1c", Term.Min(1, size) * basic, Units.NewtonPerSquareMillimeter, Cite.Bridges("4.2, 8.7.4"), basic.Title);
    }
}
