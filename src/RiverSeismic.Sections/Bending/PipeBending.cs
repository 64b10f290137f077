namespace RiverSeismic.Sections;

/// <summary>A steel pipe in closed form: first yield, and full plasticity by the cosine rule of a thin tube.</summary>
internal sealed class PipeBending(SteelPipeSection pipe) : BendingModel(pipe.Name)
{
    private readonly double squash = pipe.SquashLoad.SiValue;

    public override (double Least, double Most) AxialRange => (-squash, squash);

    public override MomentCurvature Follow(LoadPath path)
    {
        Citation source = SectionCitations.SteelPile;
        Traced<Force> atYield = Meet(path, YieldMoment);
        Traced<Force> atPlastic = Meet(path, PlasticMoment);
        var first = Traced.Formula("M_y", YieldMoment(atYield), Units.KilonewtonMeter, source, new("Yield moment", "降伏曲げモーメント"));
        var full = Traced.Formula("M_p", PlasticMoment(atPlastic), Units.KilonewtonMeter, source, new("Plastic moment", "全塑性モーメント"));
        return new MomentCurvature(
            this, path, null, Elastic("φ_y0", first, atYield), Elastic("φ_p", full, atPlastic), UltimateLimit.FullPlasticity);
    }

    public override SectionPoint At(LoadPath path, double curvature)
    {
        // Each slice of the wall is elastic and perfectly plastic.
        const int Slices = 200;
        Profile profile = pipe.Outline.From(SectionFace.Top);
        double yield = pipe.Grade.YieldStrength.SiValue;
        var steel = new SteelCurve(pipe.Grade.Modulus.SiValue, yield, yield, 1, 1);
        SteelLayer[] layers = [.. Enumerable.Range(0, Slices)
            .Select(i => profile.Slice(profile.Depth * i / Slices, profile.Depth * (i + 1) / Slices))
            .Select(slice => new SteelLayer(slice.Depth, 0, slice.Area * squash / yield / profile.Area, steel))];
        var section = new PlaneSection(profile, new ConcreteCurve(_ => 0, [], ConcreteCurve.Linear.UltimateStrain, []), layers);
        double top = Roots.Rising(Unbalanced, -steel.YieldStrain, steel.YieldStrain + (curvature * profile.Depth), Name)
            ?? throw new CalculationException($"{Name}: there is no equilibrium at this curvature.");
        Resultants forces = section.Integrate(new StrainPlane(top, curvature));
        var moment = Traced.Computed(
            "M", Torque.FromNewtonMeters(forces.Moment), SectionCitations.PlaneSections, null, pipe.Grade.YieldStrength);
        return new SectionPoint(moment, Traced.Input("φ", Curvature.FromPerMeter(curvature)), forces.Axial, top / curvature);

        double Unbalanced(double strain)
        {
            Resultants trial = section.Integrate(new StrainPlane(strain, curvature));
            return (trial.Axial - path.AxialAt(trial.Moment)) / squash;
        }
    }

    private Term YieldMoment(Term axial) => (pipe.Grade.YieldStrength - (Term.Abs(axial) / pipe.NetArea)) * pipe.SectionModulus;

    private Term PlasticMoment(Term axial) =>
        pipe.PlasticModulus * pipe.Grade.YieldStrength * Term.Cos(Math.PI / 2 * (axial / pipe.SquashLoad));

    private Traced<Force> Meet(LoadPath path, Func<Term, Term> strength) => TraceAxial(path.PerMoment == 0
        ? path.Start
        : Roots.Rising(axial => (axial - path.AxialAt(strength(Term.Of(axial, Units.Newton)).SiValue)) / squash, -squash, squash, Name)
            ?? throw new CalculationException($"{Name}: the load path does not meet the strength of the section."));

    private SectionPoint Elastic(string symbol, Traced<Torque> moment, Traced<Force> axial)
    {
        Term curvature = moment / (pipe.Grade.Modulus * pipe.NetSecondMoment);
        return new SectionPoint(
            moment,
            Traced.Formula(symbol, curvature, Units.CurvaturePerMeter, SectionCitations.SteelPile, new("Curvature", "曲率")),
            axial.SiValue);
    }
}
