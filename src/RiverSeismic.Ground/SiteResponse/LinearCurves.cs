namespace RiverSeismic.Ground;

internal sealed class LinearCurves : SoilCurves
{
    private readonly double damping;

    public LinearCurves(double damping)
    {
        var faults = new InputFaults("The linear soil");
        RequireDamping(faults, damping, "The damping ratio");
        faults.ThrowIfAny();
        this.damping = damping;
    }

    public override double ModulusRatio(double strain) => 1;

    public override double Damping(double strain) => damping;
}
