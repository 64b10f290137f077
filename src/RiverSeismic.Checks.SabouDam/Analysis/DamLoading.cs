using RiverSeismic.FrameFem;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>Builds one load case on a model, and keeps its resultant.</summary>
internal sealed class DamLoading(DamModel model, string name)
{
    private readonly DamFrame frame = model.Frame;

    public LoadCase Case { get; } = new(name) { Steps = 1 };

    public Vector Force { get; private set; }

    /// <summary>The moment about the origin.</summary>
    public Vector Moment { get; private set; }

    /// <summary>The weight of the tubes as made.</summary>
    public DamLoading AddWeight(SabouDamConstants constants)
    {
        foreach (DamMember member in model.Meshes.Select(mesh => mesh.Member))
        {
            double wall = member.Tube.Thickness.Meters;
            double weight = constants.SteelUnitWeight.SiValue * Math.PI * wall * (member.Tube.Diameter.Meters - wall);
            Add(member, new MemberLoad(0, 1, weight, weight), Vector.Down);
        }

        return this;
    }

    public DamLoading AddDeposit(DebrisLoad load, bool isUnderSurge)
    {
        PressureBand deposit = PressureBand.Deposit(frame, load, isUnderSurge, frame.FootLevel);
        foreach (DamMember member in frame.Members)
        {
            if (deposit.On(frame, member) is MemberLoad share)
            {
                Add(member, share, Vector.Downstream);
            }
        }

        return this;
    }

    /// <summary>The surge, with a force in N on a metre of width.</summary>
    public DamLoading AddSurge(DebrisLoad load, FlowDirection direction, double force)
    {
        foreach ((DamMember member, MemberLoad share) in new SurgeSpread(frame, load).At(direction.Eccentricity.Meters))
        {
            Add(member, share.Times(force), direction.Heading);
        }

        return this;
    }

    /// <summary>The forces with which members that expand by a strain push on their nodes. They have no resultant.</summary>
    public DamLoading AddExpansion(double strain)
    {
        foreach (MemberMesh mesh in model.Meshes)
        {
            Force thrust = mesh.Member.Tube.Modulus * mesh.Member.Tube.Area * strain;
            Direction axis = model.Along(frame.ChordOf(mesh.Member));
            Case.AddForce(mesh.Beams[0].Start, -axis, thrust).AddForce(mesh.Beams[^1].End, axis, thrust);
        }

        return this;
    }

    private void Add(DamMember member, MemberLoad load, Vector heading)
    {
        if (load.Mean == 0)
        {
            return;
        }

        Vector chord = frame.ChordOf(member);
        Vector resultant = load.Mean * chord.Size * heading;
        Force += resultant;
        Moment += (frame.StartOf(member) + (load.Centroid * chord)).Cross(resultant);
        if (ReferenceEquals(member, model.Lost))
        {
            PassToNodes(member, load.Mean * chord.Size, load.Centroid, model.Along(heading));
        }
        else
        {
            Spread(model.Meshes.First(mesh => ReferenceEquals(mesh.Member, member)), load, model.Along(heading));
        }
    }

    private void Spread(MemberMesh mesh, MemberLoad load, Direction direction)
    {
        for (int i = 0; i < mesh.Beams.Length; i++)
        {
            double start = mesh.Fractions[i];
            double size = mesh.Fractions[i + 1] - start;
            double from = Math.Max(start, load.From);
            double to = Math.Min(start + size, load.To);
            if (to - from > 1e-9)
            {
                ForcePerLength first = ForcePerLength.FromNewtonsPerMeter(load.At(from));
                ForcePerLength last = ForcePerLength.FromNewtonsPerMeter(load.At(to));
                Case.AddLineLoad(mesh.Beams[i], direction, first, last, (from - start) / size, Math.Min(1, (to - start) / size));
            }
        }
    }

    /// <summary>Boulders arch over the gap, so the load of a lost member stays: on its two nodes, or on the one that is left.</summary>
    private void PassToNodes(DamMember member, double force, double centroid, Direction direction)
    {
        DamNode[] ends = frame.EndsOf(member);
        bool[] holds = [.. ends.Select(end => end.Support != DamSupport.None || model.Find(end) is not null)];
        double endShare = holds[0] == holds[1] ? centroid : holds[1] ? 1 : 0;
        foreach ((DamNode end, double share) in ends.Zip([1 - endShare, endShare]))
        {
            if (model.Find(end) is Node node)
            {
                Case.AddForce(node, direction, UnitsNet.Force.FromNewtons(force * share));
            }
        }
    }
}
