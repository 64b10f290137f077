using RiverSeismic.Ground;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The response displacement method (6.2, 6.3.3): the ground ends of the springs on the box and along the piles follow the first
/// mode, and its shear stress acts on the faces. Clause 6.4.1 leaves liquefaction out of it.
/// </summary>
internal sealed class ResponseDisplacementMethod : StaticMethod
{
    private readonly DepthCoefficients coefficients;
    private readonly FirstModeResponse mode;
    private readonly GroundSprings springs;
    private readonly double atBase;

    public ResponseDisplacementMethod(BoxSetup setup, MotionLevel level)
        : base(setup, level)
    {
        FirstModeOptions given = setup.Options.FirstModes.GetValueOrDefault(level) ?? new FirstModeOptions();
        mode = FirstModeResponse.Of(
            setup.Site, level, given with { StructureDepth = setup.StructureDepth, Motion = given.Motion ?? setup.Options.Motion });
        coefficients = new DepthCoefficients(setup, level);
        springs = new GroundSprings(setup);
        atBase = mode.DisplacementAt(setup.Geometry.Box.BaseDepth).SiValue;
    }

    public override IEnumerable<Warning> Warnings => mode.Warnings;

    public override FirstModeResponse FirstMode => mode;

    public override void Build(BoxModel model, StaticCase seismicCase)
    {
        int sign = seismicCase.Sign;
        model.AddFoundation(SoilState.Seismic);
        model.DisplacePiles(depth => sign * Relative(depth));
        foreach (ContactPatch patch in springs.Patches)
        {
            model.AddSprings(
                patch, springs.ShearRatio.Value, sign * Relative(patch.Depth), sign * mode.ShearStressAt(Within(patch.Depth)).SiValue);
        }

        model.Shake(Inertia(coefficients.Inertia(sign), sign));
    }

    public override IEnumerable<Block> Describe()
    {
        Length top = Within(Setup.Geometry.RoofDepth);
        Length bottom = Setup.Geometry.Box.BaseDepth;
        return
        [
            .. mode.ToBlocks(),
            new Calculation(
                new Text("Ground displacement and peripheral shear at the top and the bottom of the box", "躯体上下端の地盤変位と周面せん断力"),
                mode.DisplacementAt(top),
                mode.DisplacementAt(bottom),
                mode.ShearStressAt(top),
                mode.ShearStressAt(bottom)),
            .. coefficients.Describe(),
            new Calculation(new Text("Ground springs", "地盤ばね"), [.. springs.Values]),
            LoadTables.Seismic(Setup, Level, coefficients.Inertia(1)),
        ];
    }

    private double Relative(double depth) => mode.DisplacementAt(Within(depth)).SiValue - atBase;

    private Length Within(double depth) => Length.FromMeters(Math.Clamp(depth, 0, mode.BaseDepth.SiValue));
}
