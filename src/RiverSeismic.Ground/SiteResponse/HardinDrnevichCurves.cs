namespace RiverSeismic.Ground;

internal sealed class HardinDrnevichCurves : SoilCurves
{
    private readonly double referenceStrain;
    private readonly double greatestDamping;
    private readonly double leastDamping;

    public HardinDrnevichCurves(double referenceStrain, double greatestDamping, double leastDamping)
    {
        var faults = new InputFaults("The Hardin-Drnevich soil");
        RequireStrain(faults, referenceStrain, "The reference strain");
        RequireDamping(faults, greatestDamping, "The greatest damping ratio");
        faults.InRange(leastDamping, 0, greatestDamping, "The least damping ratio");
        faults.ThrowIfAny();
        this.referenceStrain = referenceStrain;
        this.greatestDamping = greatestDamping;
        this.leastDamping = leastDamping;
    }

    public override double ModulusRatio(double strain) => 1 / (1 + (Math.Abs(strain) / referenceStrain));

    public override double Damping(double strain) => Math.Max(leastDamping, greatestDamping * (1 - ModulusRatio(strain)));
}
