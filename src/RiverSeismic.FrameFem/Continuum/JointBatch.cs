using System.Runtime.CompilerServices;

namespace RiverSeismic.FrameFem;

/// <summary>Joints. The tangent leaves out how the strength follows the pressure, which is not symmetric; the iteration finds it.</summary>
internal sealed class JointBatch : ElementBatch
{
    private const double MostCohesionOverPressure = 10;

    // The part of its stiffness that the tangent of a released joint keeps, so that a body held by joints alone can be iterated on.
    private const double Released = 1e-6;

    private readonly Constants[] constants;
    private readonly State[] trial;
    private readonly (double Crushed, double Slip)[] committed;

    public JointBatch(Joint[] joints)
        : base(4, [.. joints.SelectMany(joint => joint.Nodes).SelectMany(node => node.Slots(Freedom.Translations))])
    {
        constants = Array.ConvertAll(joints, joint => new Constants(joint));
        trial = Array.ConvertAll(constants, joint => new State { NormalTangent = joint.Normal, ShearTangent = joint.Shear });
        committed = new (double, double)[joints.Length];
    }

    public override bool IsLinear => false;

    public override int OutputSize => JointContact.OutputCount;

    [MethodImpl(Lanes.Kernel)]
    public override void Update(ReadOnlySpan<double> displacements, Span<double> forces)
    {
        for (int i = 0; i < constants.Length; i++)
        {
            ref readonly Constants joint = ref constants[i];
            (int first, int second) = (Slots[4 * i], Slots[(4 * i) + 2]);
            double dx = displacements[second] - displacements[first];
            double dy = displacements[second + 1] - displacements[first + 1];
            State state = trial[i] = Respond(joint, -((joint.X * dx) + (joint.Y * dy)), (joint.X * dy) - (joint.Y * dx), committed[i]);
            double fx = -joint.Area * ((state.PressureChange * joint.X) + (state.Shear * joint.Y));
            double fy = joint.Area * ((state.Shear * joint.X) - (state.PressureChange * joint.Y));
            forces[first] -= fx;
            forces[first + 1] -= fy;
            forces[second] += fx;
            forces[second + 1] += fy;
        }
    }

    public override void Tangent(int element, Span<double> triangle)
    {
        (double x, double y, double area) = (constants[element].X, constants[element].Y, constants[element].Area);
        (double normal, double shear) = (area * trial[element].NormalTangent, area * trial[element].ShearTangent);
        double xx = (normal * x * x) + (shear * y * y);
        double xy = (normal - shear) * x * y;
        double yy = (normal * y * y) + (shear * x * x);
        ReadOnlySpan<double> lower = [xx, xy, yy, -xx, -xy, xx, -xy, -yy, xy, yy];
        lower.CopyTo(triangle);
    }

    public override void Commit()
    {
        for (int i = 0; i < trial.Length; i++)
        {
            committed[i] = (trial[i].Crushed, trial[i].Slip);
        }
    }

    public override void WriteOutput(Span<double> output)
    {
        for (int i = 0; i < trial.Length; i++)
        {
            ref readonly State state = ref trial[i];
            ReadOnlySpan<double> own = [state.PressureChange, state.Shear, state.Opening, state.Slip, (int)state.Status];
            own.CopyTo(output[(i * JointContact.OutputCount)..]);
        }
    }

    private static State Respond(in Constants joint, double closure, double slide, (double Crushed, double Slip) before)
    {
        double elastic = joint.Initial + (joint.Normal * (closure - before.Crushed));
        double pressure = Math.Clamp(elastic, 0, joint.Limit);
        double strength = Math.Min(joint.Cohesion, MostCohesionOverPressure * pressure) + (joint.Friction * pressure);
        double stuck = joint.Shear * (slide - before.Slip);
        bool sticks = elastic >= 0 && Math.Abs(stuck) <= strength;
        double shear = sticks ? stuck : Math.CopySign(strength, stuck);
        return new State
        {
            PressureChange = pressure - joint.Initial,
            Shear = shear,
            Opening = Math.Max(0, -elastic) / joint.Normal,
            Crushed = before.Crushed + (Math.Max(0, elastic - pressure) / joint.Normal),
            Slip = joint.Shear > 0 ? slide - (shear / joint.Shear) : slide,
            NormalTangent = joint.Normal * (pressure == elastic ? 1 : Released),
            ShearTangent = joint.Shear * (sticks ? 1 : Released),
            Status = elastic < 0 ? ContactStatus.Open : sticks ? ContactStatus.Sticking : ContactStatus.Slipping,
        };
    }

    private readonly struct Constants(Joint joint)
    {
        public readonly double X = joint.Normal.X;
        public readonly double Y = joint.Normal.Y;
        public readonly double Area = joint.ContactArea;
        public readonly double Normal = joint.Law.NormalStiffness.NewtonsPerCubicMeter;
        public readonly double Shear = joint.Law.ShearStiffness.NewtonsPerCubicMeter;
        public readonly double Cohesion = joint.Law.Cohesion.Pascals;
        public readonly double Friction = Math.Tan(joint.Law.FrictionAngle.Radians);
        public readonly double Initial = joint.Law.InitialPressure.Pascals;
        public readonly double Limit = joint.Law.PressureLimit?.Pascals ?? double.PositiveInfinity;
    }

    private struct State
    {
        public double PressureChange;
        public double Shear;
        public double Opening;
        public double Crushed;
        public double Slip;
        public double NormalTangent;
        public double ShearTangent;
        public ContactStatus Status;
    }
}
