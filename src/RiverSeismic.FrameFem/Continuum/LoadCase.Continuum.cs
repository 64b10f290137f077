namespace RiverSeismic.FrameFem;

public sealed partial class LoadCase
{
    /// <summary>Adds a force per volume of a quad (物体力): its weight, its submerged weight, or its density times an acceleration.</summary>
    public LoadCase AddBodyForce(Quad quad, Direction direction, SpecificWeight forcePerVolume)
    {
        Vec3 vector = forcePerVolume.NewtonsPerCubicMeter * ModelOf(quad).Translation(direction);
        for (int corner = 0; corner < 4; corner++)
        {
            Forces.AddRange(quad.CornerNodes[corner].Along(quad.VolumeAt(corner) * vector));
        }

        return this;
    }
}
