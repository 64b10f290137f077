namespace RiverSeismic.FrameFem;

/// <summary>Hinges with a yield moment that follows a beam's axial force. The tangent leaves that coupling to the iteration.</summary>
internal sealed class AxialForceHingeBatch(SlotTerm[][] rows, Hinge[] hinges) : SpringBatch(rows)
{
    private readonly double[] yieldRatios = new double[hinges.Length];
    private double[] committedPlastic = new double[hinges.Length];
    private double[] trialPlastic = new double[hinges.Length];
    private Structure structure = null!;

    // For each hinge and stage, the compression that the member's own loads add at the hinge's end.
    private double[][] loadCompression = [];

    public override bool IsLinear => false;

    public override bool FollowsOthers => true;

    protected override double[] Deformations { get; } = new double[hinges.Length];

    protected override double[] Forces { get; } = new double[hinges.Length];

    protected override double[] Stiffnesses { get; } = [.. hinges.Select(hinge => hinge.InitialStiffness)];

    public override void Bind(Structure structure)
    {
        this.structure = structure;
        loadCompression = [.. hinges.Select(hinge => structure.Loads.Select(load => LoadCompression(hinge, load)).ToArray())];
    }

    public override void Commit() => (committedPlastic, trialPlastic) = (trialPlastic, committedPlastic);

    public override IEnumerable<CornerGauge> Gauges(int element) => [new(element, [1]), new(element, [-1])];

    public override double Measure(int index) => yieldRatios[index];

    protected override void Respond()
    {
        for (int i = 0; i < hinges.Length; i++)
        {
            (double stiffness, double ratio) = (hinges[i].InitialStiffness, hinges[i].Interaction!.HardeningRatio);
            double elastic = stiffness * (Deformations[i] - committedPlastic[i]);
            double centre = ratio * stiffness * Deformations[i];
            double excess = elastic - centre;
            double reach = (1 - ratio) * YieldMoment(i, excess < 0);
            bool isElastic = Math.Abs(excess) <= reach;
            Forces[i] = isElastic ? elastic : centre + Math.CopySign(reach, excess);
            Stiffnesses[i] = isElastic ? stiffness : ratio * stiffness;
            trialPlastic[i] = committedPlastic[i] + (elastic - Forces[i]) / stiffness;
            yieldRatios[i] = excess == 0 ? 0 : excess / reach;
        }
    }

    private static double LoadCompression(Hinge hinge, CompiledLoad load)
    {
        Beam beam = hinge.Interaction!.Member;
        Vec3 place = hinge.Nodes[^1].Position;
        double at = Math.Clamp((place - beam.Start.Position).Dot(beam.Axes.X), 0, beam.Span) < beam.Span / 2 ? 0 : beam.Span;
        return load.MemberLoads[beam].Sum(part => BeamStatics.FromLoad(beam, part, at).Force.X);
    }

    private double YieldMoment(int hinge, bool isNegative)
    {
        AxialForceHinge law = hinges[hinge].Interaction!;
        double compression = Compression(hinge);
        if (!double.IsFinite(compression))
        {
            return double.NaN;
        }

        try
        {
            Func<Force, Torque> strength = isNegative ? law.NegativeYieldMoment ?? law.YieldMoment : law.YieldMoment;
            double moment = strength(Force.FromNewtons(compression)).NewtonMeters;
            return moment >= 0 ? moment : Refuse(hinge, compression, "It is negative.");
        }
        catch (RiverSeismicException error)
        {
            return Refuse(hinge, compression, error.Message);
        }
    }

    // An iteration may stray beyond the interaction curve; the step then fails and is cut, and the reason is kept in case it is real.
    private double Refuse(int hinge, double compression, string reason)
    {
        structure.Refusal = FormattableString.Invariant(
            $"Hinge \"{hinges[hinge].Name}\" has no yield moment under a compression of {compression / 1e3:G5} kN. {reason}");
        return double.NaN;
    }

    private double Compression(int hinge)
    {
        (StagedBatch staged, int index) = structure.PlaceOf(hinges[hinge].Interaction!.Member);
        BasicResponse response = ((BeamBatch)staged.Batch).Response;
        double compression = -response.Forces[index * response.Size];
        for (int stage = 0; stage <= structure.Stage; stage++)
        {
            compression += (stage < structure.Stage ? 1 : structure.LoadFactor) * loadCompression[hinge][stage];
        }

        return compression;
    }
}
