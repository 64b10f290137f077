using RiverSeismic.FrameFem;
using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>What the parts of one analysis share. It serves one thread.</summary>
internal sealed class GateContext
{
    private readonly Dictionary<(MemberSection, int, MotionLevel?), double> shearLimits = [];
    private readonly Dictionary<MotionLevel, DesignMotion> motions = [];
    private readonly Dictionary<MotionLevel, Lazy<AccelerationRecord[]>> fittedWaves = [];

    public GateContext(GateStructure structure, Site site, GateOptions options, CancellationToken cancellationToken)
    {
        (Structure, Site, Options, CancellationToken) = (structure, site, options, cancellationToken);
        Solver = new SolverOptions { Logger = options.Logger };
        Support = new SlabSupport(structure, site, options);
    }

    public GateStructure Structure { get; }

    public Site Site { get; }

    public GateOptions Options { get; }

    public CancellationToken CancellationToken { get; }

    public SolverOptions Solver { get; }

    public SlabSupport Support { get; }

    public SectionCatalogue Sections { get; } = new();

    public bool HasElasticSlab => Support.IsElastic;

    public DesignMotion Motion(MotionLevel level) => motions.TryGetValue(level, out DesignMotion? motion)
        ? motion
        : motions[level] = new DesignMotion(Options.Edition, level, Site.GroundType, Site.Zone, Options.Motion);

    /// <exception cref="CalculationException">Too few waves fit the design spectrum.</exception>
    public AccelerationRecord[] WavesFor(MotionLevel level)
    {
        // A fit that failed is not tried again for each case.
        fittedWaves.TryAdd(level, new Lazy<AccelerationRecord[]>(() => FittedWaves.For(Motion(level), CancellationToken)));
        return fittedWaves[level].Value;
    }

    /// <summary>The feet of the piers are fixed in a pushover, unless the slab's bending shifts load from one pier to another.</summary>
    public SoilState? PushoverSoil(GatePlane plane) => HasElasticSlab && !plane.IsFlow && plane.PierCount > 1 ? SoilState.Seismic : null;

    /// <summary>P_s of all the sections under a motion, or P_s0 for none.</summary>
    public double ShearLimit(MemberSection section, int sign, MotionLevel? motion = null) =>
        shearLimits.TryGetValue((section, sign, motion), out double limit)
            ? limit
            : shearLimits[(section, sign, motion)] = section.ShearLimit(sign, motion);

    /// <exception cref="CalculationException">There is no equilibrium.</exception>
    public ModelState Solve(GateFrame frame, params LoadCase[] stages) =>
        StaticAnalysis.Run(frame.Model, stages, Solver, null, CancellationToken).Final;

    public FrameState Shake(GateFrame frame, Shaking shaking) =>
        new(frame, Solve(frame, frame.Permanent(), frame.Seismic(shaking)), shaking);
}
