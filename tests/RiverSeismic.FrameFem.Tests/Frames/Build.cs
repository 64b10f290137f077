using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem.Tests;

/// <summary>Small models in SI numbers.</summary>
internal static class Build
{
    public const double EI = 2e7;
    public const double EA = 4e9;

    public static BeamStiffness Elastic { get; } = Stiffness(EA, EI);

    public static BeamStiffness Stiffness(double axial, double bending) =>
        new(N(axial), Rigidity(bending)) { BendingY = Rigidity(bending), Torsion = Rigidity(0.8 * bending) };

    public static FlexuralRigidity Rigidity(double value) => FlexuralRigidity.FromNewtonSquareMeters(value);

    public static Force N(double value) => Force.FromNewtons(value);

    public static Length M(double value) => Length.FromMeters(value);

    public static Torque Nm(double value) => Torque.FromNewtonMeters(value);

    public static ForcePerLength PerMeter(double value) => ForcePerLength.FromNewtonsPerMeter(value);

    public static SpringStiffness K(double value) => SpringStiffness.FromNewtonsPerMeter(value);

    public static RotationalStiffness Kr(double value) => RotationalStiffness.FromNewtonMetersPerRadian(value);

    public static Node At(this FemModel model, double x, double y, double z = 0) =>
        model.AddNode($"n{model.Nodes.Count}", M(x), M(y), M(z));

    public static Node FixedAt(this FemModel model, double x, double y, double z = 0)
    {
        Node node = model.At(x, y, z);
        model.Fix(node);
        return node;
    }

    public static Beam Join(this FemModel model, Node start, Node end, BeamOptions options = null) =>
        model.AddBeam($"{start}-{end}", start, end, Elastic, options);

    /// <summary>A straight member in equal parts, of a <see cref="BeamStiffness"/> or a <see cref="BeamSection"/>.</summary>
    public static Beam[] Member(this FemModel model, Node start, Node end, int parts, object body = null, BeamOptions options = null)
    {
        var beams = new Beam[parts];
        for (int i = 0; i < parts; i++)
        {
            Vec3 at = start.Position + (i + 1.0) / parts * (end.Position - start.Position);
            (Node from, Node to) = (i == 0 ? start : beams[i - 1].End, i == parts - 1 ? end : model.At(at.X, at.Y, at.Z));
            beams[i] = body is BeamSection section
                ? model.AddBeam($"{from}-{to}", from, to, section, options)
                : model.AddBeam($"{from}-{to}", from, to, (BeamStiffness)body ?? Elastic, options);
        }

        return beams;
    }

    public static ModelState Solve(this FemModel model, params LoadCase[] stages) => StaticAnalysis.Run(model, stages).Final;

    public static LoadCase Load(Node node, Direction direction, double force) => new LoadCase("load").AddForce(node, direction, N(force));

    public static PushoverOptions Push(Node node, Direction direction, double travel, int steps = 20) =>
        new() { Control = PushoverControl.ByDisplacement(node, direction, M(travel)), Steps = steps };

    public static double X(this ModelState state, Node node) => state.Displacement(node, Direction.X).Meters;

    public static double Y(this ModelState state, Node node) => state.Displacement(node, Direction.Y).Meters;

    /// <summary>A tube of radius 0.2 m and wall 0.01 m, in steel that yields at 300 MPa.</summary>
    public static FibreSection Tube(double hardening, int fibres = 24)
    {
        var steel = new BilinearLaw(2e11, 3e8, hardening);
        Area area = Area.FromSquareMeters(Math.Tau * 0.2 * 0.01 / fibres);
        return new FibreSection(
            Enumerable.Range(0, fibres)
                .Select(i => Math.SinCos(Math.Tau * (i + 0.5) / fibres))
                .Select(at => new Fibre(steel, area, M(0.2 * at.Cos), M(0.2 * at.Sin))),
            Rigidity(4e7));
    }
}
