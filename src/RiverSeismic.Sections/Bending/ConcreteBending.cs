namespace RiverSeismic.Sections;

/// <summary>Finds the cracking, first-yield and ultimate points of a concrete section, each as the root of its own condition.</summary>
internal sealed class ConcreteBending : BendingModel
{
    // At no curvature at all the cover would count, which it does not at any curvature above zero.
    private const double LeastCurvatureShare = 1e-7;

    private readonly PlaneSection section;
    private readonly UncrackedSection uncracked;
    private readonly Traced[] inputs;
    private readonly SteelLayer outermost;
    private readonly double limitDepth;
    private readonly double limitStrain;
    private readonly double forceScale;

    public ConcreteBending(
        string name, PlaneSection section, UncrackedSection uncracked, bool limitAtSteel, IEnumerable<Traced> steelInputs)
        : base(name)
    {
        this.section = section;
        this.uncracked = uncracked;
        inputs = [.. section.Concrete.Inputs, .. steelInputs];
        outermost = section.Steel.MaxBy(layer => (Math.Round(layer.Depth, 9), -layer.Curve.YieldStrain));
        limitStrain = section.Concrete.UltimateStrain.SiValue;

        // Without bars on the compressed side, nothing confines the concrete there: the limit is then at the face.
        double innermost = section.Steel.Min(layer => layer.Depth);
        limitDepth = limitAtSteel && innermost < Math.Min(section.Profile.Depth / 4, outermost.Depth / 2) ? innermost : 0;
        double least = -section.Steel.Sum(layer => layer.Area * layer.Curve.Yield);
        double most = section.Integrate(StrainPlane.Through(limitDepth, limitStrain, LeastCurvatureShare * Balanced(BreakingStrain))).Axial;
        AxialRange = (least, most);
        forceScale = most - least;
    }

    public override (double Least, double Most) AxialRange { get; }

    private double YieldStrain => outermost.Curve.Prestrain - outermost.Curve.YieldStrain;

    private double BreakingStrain => outermost.Curve.Prestrain - outermost.Curve.BreakingStrain;

    public override MomentCurvature Follow(LoadPath path)
    {
        (StrainPlane last, UltimateLimit limit) = Ultimate(path) ?? throw new CalculationException(
            $"{Name}: the load path meets no ultimate state that compresses this face; it is too near to pure axial load.");
        StrainPlane? first = Pivot(path, outermost.Depth, YieldStrain, 0, Balanced(YieldStrain));
        SectionPoint? yield = first is { } plane ? Trace(plane, "y0", new("at first yield", "初降伏"), []) : null;
        Traced[] cause = limit == UltimateLimit.SteelStrain ? [TraceBreakingStrain()] : [];
        SectionPoint ultimate = Trace(last, "u", new("at the ultimate state", "終局"), cause);
        bool yields = yield is { Moment.SiValue: > 0, Curvature.SiValue: > 0 };
        return new MomentCurvature(this, path, Cracking(path), yields ? yield : null, ultimate, limit);
    }

    public override SectionPoint At(LoadPath path, double curvature)
    {
        double least = StrainPlane.Through(outermost.Depth, BreakingStrain, curvature).Top;
        double most = StrainPlane.Through(limitDepth, limitStrain, curvature).Top;
        double top = Roots.Rising(strain => Unbalanced(path, new StrainPlane(strain, curvature)), least, most, Name)
            ?? throw new CalculationException($"{Name}: there is no equilibrium within the strain limits at this curvature.");
        return Trace(new StrainPlane(top, curvature), "s", new("of the cracked section", "ひび割れ断面の"), []);
    }

    /// <summary>The ultimate moment alone, or null if the section cannot carry the axial force.</summary>
    public double? UltimateMoment(double axial) =>
        Ultimate(new LoadPath(axial, 0)) is var (plane, _) ? section.Integrate(plane).Moment : null;

    private SectionPoint? Cracking(LoadPath path)
    {
        double kern = uncracked.SectionModulus.SiValue / uncracked.Area.SiValue;
        double moment = uncracked.CrackingMoment(path.Start) / (1 - (kern * path.PerMoment));
        if (!(moment > 0 && kern * path.PerMoment < 1))
        {
            return null;
        }

        double axial = path.AxialAt(moment);
        Traced<Torque> cracking = uncracked.CrackingMoment(TraceAxial(axial));
        return new SectionPoint(cracking, uncracked.CurvatureAt(cracking), axial);
    }

    private (StrainPlane Plane, UltimateLimit Limit)? Ultimate(LoadPath path)
    {
        double balanced = Balanced(BreakingStrain);
        if (Pivot(path, limitDepth, limitStrain, balanced, LeastCurvatureShare * balanced) is { } crushed)
        {
            return (crushed, UltimateLimit.ConcreteStrain);
        }

        return Pivot(path, outermost.Depth, BreakingStrain, 0, balanced) is { } torn ? (torn, UltimateLimit.SteelStrain) : null;
    }

    /// <summary>The curvature at which the outermost steel has this strain just as the concrete reaches its limit.</summary>
    private double Balanced(double steelStrain) => (limitStrain - steelStrain) / (outermost.Depth - limitDepth);

    /// <summary>Turns the plane about a fixed strain at one depth, from less compression to more, until it meets the load path.</summary>
    private StrainPlane? Pivot(LoadPath path, double depth, double strain, double from, double to) =>
        Roots.Rising(curvature => Unbalanced(path, StrainPlane.Through(depth, strain, curvature)), from, to, Name) is { } root
            ? StrainPlane.Through(depth, strain, root)
            : null;

    private double Unbalanced(LoadPath path, StrainPlane plane)
    {
        Resultants forces = section.Integrate(plane);
        return (forces.Axial - path.AxialAt(forces.Moment)) / (forceScale * (1 + Math.Abs(path.PerMoment * section.Profile.Depth)));
    }

    private Traced<double> TraceBreakingStrain() => Traced.Constant(
        "ε_su",
        outermost.Curve.BreakingStrain,
        Citation.OwnChoice(
            new Text("the ultimate state is reached if the steel breaks before the concrete crushes", "鋼材の破断が先行する場合は破断時を終局とする")),
        new Text("Breaking strain of the steel", "鋼材の破断ひずみ"));

    private SectionPoint Trace(StrainPlane plane, string index, Text state, Traced[] further)
    {
        Resultants forces = section.Integrate(plane);
        Traced[] basis = [TraceAxial(Math.Round(forces.Axial)), .. inputs, .. further];
        var momentTitle = new Text($"Moment {state.English}", $"{state.Japanese}曲げモーメント");
        var curvatureTitle = new Text($"Curvature {state.English}", $"{state.Japanese}曲率");
        return new SectionPoint(
            Traced.Computed($"M_{index}", Torque.FromNewtonMeters(forces.Moment), SectionCitations.PlaneSections, momentTitle, basis),
            Traced.Computed($"φ_{index}", Curvature.FromPerMeter(plane.Curvature), SectionCitations.PlaneSections, curvatureTitle, basis),
            forces.Axial,
            plane.Top / plane.Curvature,
            forces.CrossMoment);
    }
}
