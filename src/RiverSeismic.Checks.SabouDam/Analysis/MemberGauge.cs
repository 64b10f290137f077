using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>How near one member is to first yield, and to each way of failing. A ratio of 1 is the limit.</summary>
internal sealed class MemberGauge
{
    private static readonly Text WallBuckles = new("the wall reaches its limit compressive strain", "圧縮ひずみが限界に達する");
    private static readonly Text HingeTurns = new("a hinge reaches its limit rotation", "塑性ヒンジが限界回転角に達する");
    private static readonly Text WallTears = new("the wall reaches its limit tensile strain", "引張ひずみが限界に達する");
    private static readonly Text Shears = new("the tube yields in shear and torsion", "せん断とねじりで降伏する");
    private static readonly Text StrutBuckles = new("the member reaches its buckling load", "座屈荷重に達する");
    private static readonly Text JointTurns = new("a joint reaches its rotation capacity", "継手が限界回転角に達する");
    private static readonly Text JointTears = new("a joint reaches its tensile strength", "継手が引張耐力に達する");

    private readonly SteelPipeSection tube;
    private readonly UltimateCriterion criterion;
    private readonly (DamJoint Joint, Beam Beam, double At)[] joints;

    // Each Gauss point stands for a cell of half an element.
    private readonly (Beam Beam, double At)[] cells;
    private readonly double[] edges;
    private readonly double[] compression;
    private readonly double[] tension;
    private readonly double[] curvature;
    private readonly double strainLimit;
    private readonly double rotationLimit;
    private readonly double tensileLimit;
    private readonly double bucklingLoad;

    public MemberGauge(MemberMesh mesh, SabouDamOptions options)
    {
        Mesh = mesh;
        tube = mesh.Member.Tube;
        criterion = options.Ultimate;
        joints = [.. mesh.Joints];
        cells = [.. mesh.Beams[mesh.TubeRange].SelectMany(beam => beam.IntegrationPoints.Select(at => (beam, at)))];
        edges = new double[cells.Length + 1];
        for (int i = 0; i < cells.Length; i++)
        {
            edges[i + 1] = edges[i] + (cells[i].Beam.Length.Meters / 2);
        }

        (compression, tension, curvature) = (new double[cells.Length], new double[cells.Length], new double[cells.Length]);
        strainLimit = criterion.StrainLimit(tube, options.Constants).SiValue;
        rotationLimit = criterion.RotationLimit(tube, options.Constants).SiValue;
        tensileLimit = options.Constants.LimitTensileStrain.SiValue;

        // With large displacements the model buckles by itself.
        Traced<Length> length = Traced.Input("l", mesh.Member.BucklingLength ?? Length.FromMeters(mesh.Length));
        bucklingLoad = options.Kinematics == Kinematics.Corotational
            ? double.PositiveInfinity
            : SabouDamFormulas.BucklingFactor(SabouDamFormulas.Slenderness(tube, length), options.Constants).SiValue
                * tube.SquashLoad.SiValue;
    }

    public MemberMesh Mesh { get; }

    public double YieldRatio(ModelState state)
    {
        double most = 0;
        foreach (Beam beam in Mesh.Beams)
        {
            most = Math.Max(most, TubeForces.At(state, beam, 0).YieldRatio(tube));
        }

        most = Math.Max(most, TubeForces.At(state, Mesh.Beams[^1], 1).YieldRatio(tube));
        foreach ((DamJoint joint, Beam beam, double at) in joints)
        {
            most = Math.Max(most, TubeForces.At(state, beam, at).Moment / (JointElement.FirstYield * joint.Strength.NewtonMeters));
        }

        return most;
    }

    /// <summary>The greatest ratio of the ultimate criterion, and the way of failing that it belongs to.</summary>
    public (double Ratio, Text Cause) Ultimate(ModelState state)
    {
        (double Ratio, Text Cause) worst = (0, WallBuckles);

        // NaN is kept, so that the pushover refuses it.
        void Consider(double ratio, Text cause) => worst = ratio > worst.Ratio || double.IsNaN(ratio) ? (ratio, cause) : worst;
        foreach ((DamJoint joint, Beam beam, double at) in joints)
        {
            Consider(Bending(state, beam, 0.5) * beam.Length.Meters / joint.RotationCapacity.Radians, JointTurns);
            Consider(joint.TensileStrength is Force strength ? state.Forces(beam, at).Axial / strength : 0, JointTears);
        }

        if (criterion.Gauge is not double gauge)
        {
            return worst;
        }

        gauge = Math.Min(gauge, edges[^1]);
        ReadStrains(state);
        Consider(GreatestSum(compression, gauge) / gauge / strainLimit, WallBuckles);
        Consider(GreatestSum(tension, gauge) / gauge / tensileLimit, WallTears);
        Consider(criterion.LimitsRotation ? GreatestSum(curvature, gauge) / rotationLimit : 0, HingeTurns);
        ReadOnlySpan<TubeForces> ends = [TubeForces.At(state, Mesh.Beams[0], 0), TubeForces.At(state, Mesh.Beams[^1], 1)];
        foreach (TubeForces end in ends)
        {
            Consider(end.PlasticShearRatio(tube), Shears);
            Consider(end.Compression / bucklingLoad, StrutBuckles);
        }

        return worst;
    }

    /// <summary>Whether an element of the member is past its first yield.</summary>
    public bool HasYielded(ModelState state, Beam beam)
    {
        double moment = TubeForces.At(state, beam, 0.5).Moment;
        return joints.Any(joint => joint.Beam == beam && moment >= JointElement.FirstYield * joint.Joint.Strength.NewtonMeters)
            || Math.Max(TubeForces.At(state, beam, 0).YieldRatio(tube), TubeForces.At(state, beam, 1).YieldRatio(tube)) >= 1;
    }

    private static double Bending(ModelState state, Beam beam, double at) =>
        double.Hypot(state.Curvature(beam, at).PerMeter, state.CurvatureY(beam, at).PerMeter);

    private void ReadStrains(ModelState state)
    {
        double radius = tube.NetDiameter.SiValue / 2;
        for (int i = 0; i < cells.Length; i++)
        {
            double axis = state.AxialStrain(cells[i].Beam);
            curvature[i] = Bending(state, cells[i].Beam, cells[i].At);
            compression[i] = Math.Max(0, (criterion.LimitsRotation ? 0 : radius * curvature[i]) - axis);
            tension[i] = Math.Max(0, (radius * curvature[i]) + axis);
        }
    }

    /// <summary>The greatest integral over a window of the gauge length. Such a window starts or ends at the edge of a cell.</summary>
    private double GreatestSum(double[] values, double gauge)
    {
        double most = 0;
        for (int first = 0; first < values.Length; first++)
        {
            double forward = 0;
            for (int i = first; i < values.Length && edges[i] < edges[first] + gauge; i++)
            {
                forward += values[i] * (Math.Min(edges[i + 1], edges[first] + gauge) - edges[i]);
            }

            double backward = 0;
            for (int i = first; i >= 0 && edges[i + 1] > edges[first + 1] - gauge; i--)
            {
                backward += values[i] * (edges[i + 1] - Math.Max(edges[i], edges[first + 1] - gauge));
            }

            most = Math.Max(most, Math.Max(forward, backward));
        }

        return most;
    }
}
