using RiverSeismic.Sections;

namespace RiverSeismic.FrameFem;

/// <summary>Springs and hinges that each follow a uniaxial law.</summary>
internal sealed class LawSpringBatch(SlotTerm[][] rows, UniaxialLaw[] laws) : SpringBatch(rows)
{
    private readonly LawBank bank = new(laws);

    public override bool IsLinear { get; } = laws.All(law => law is ElasticLaw);

    protected override double[] Deformations => bank.Strains;

    protected override double[] Forces => bank.Stresses;

    protected override double[] Stiffnesses => bank.Tangents;

    public override void Commit() => bank.Commit();

    public override IEnumerable<CornerGauge> Gauges(int element) => LawBank.Gauges(laws[element], element);

    public override double Measure(int index) => bank.Strains[index];

    protected override void Respond() => bank.Update();
}
