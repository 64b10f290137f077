using RiverSeismic.FrameFem;
using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>
/// The response seismic coefficient method: the box in a plane-strain mesh that has the moduli of the free field, and in which
/// every mass takes the acceleration of the free field at its depth.
/// </summary>
internal sealed class ResponseSeismicCoefficientMethod(BoxSetup setup, MotionLevel level, FreeField freeField)
    : StaticMethod(setup, level)
{
    private readonly GroundSprings strengths = new(setup, needsModuli: false);
    private Drawing? meshDrawing;
    private Traced? sideGround;

    public override IEnumerable<Warning> Warnings =>
    [
        .. freeField.Warnings,
        .. freeField.SurfaceFit?.Warnings(Level) ?? [],
        .. LiquefactionLimits.At(Setup, Level, SurfacePeak),
    ];

    public override FreeField Field => freeField;

    public override IEnumerable<Text> Gaps => freeField.Gaps;

    private Acceleration SurfacePeak => freeField.Column is null
        ? Acceleration.Zero
        : LiquefactionLimits.SurfacePeak(freeField.Column, [freeField.SurfaceMotion]);

    public override void Build(BoxModel model, StaticCase seismicCase)
    {
        int sign = seismicCase.Sign;
        var mesh = new SoilMesh(model.Model, Setup, hasBox: true);
        model.AddFoundation(SoilState.Seismic, mesh);
        freeField.Load(mesh, model.Earthquake, sign);
        foreach (ContactPatch patch in strengths.Patches)
        {
            if (mesh.NodeBeside(patch.Node) is Node soil)
            {
                (double normal, double shear) = SoilMesh.JointStiffness(freeField.ModulusAt(Math.Min(patch.Depth, Setup.EngineeringBase)));
                model.AddContact(patch, soil, normal, shear);
            }
        }

        model.Shake(Inertia(InertiaOf(sign), sign));
        meshDrawing ??= mesh.ToDrawing();
        sideGround ??= mesh.SideGround;
    }

    public override IEnumerable<Block> Describe() =>
    [
        .. freeField.Describe(),
        .. meshDrawing is null ? Array.Empty<Block>() : [meshDrawing],
        new Calculation(
            new Text("Mesh and joints", "地盤モデルとジョイント要素"),
            [.. strengths.Values.Concat(new[] { SoilMesh.UsualPoissonRatio(Setup.Options), sideGround }.OfType<Traced>())]),
        LoadTables.Seismic(Setup, Level, InertiaOf(1)),
    ];

    private InertiaLoads InertiaOf(int sign) =>
        new(Setup.Grid, Setup.Permanent, Setup.Ground, depth => sign * freeField.CoefficientAt(Math.Max(0, depth)));
}
