using RiverSeismic.Checks.SabouDam;
using RiverSeismic.Sections;

namespace RiverSeismic.Samples;

/// <summary>An 8 m space frame of D400 × t14 tubes. The paper prints only those sizes; all the rest is assumed.</summary>
public static class AssumedSabouDam
{
    public static SteelSabouDam Dam { get; } = new()
    {
        Name = new Text("an assumed 8 m steel sabo dam", "鋼製高 8 m の仮定の鋼製透過型砂防堰堤"),
        Remarks = new Text(
            "This frame is assumed, not the paper's: the paper prints only the height and the tube. The torrent and the base are "
            + "assumed too.",
            "この骨組は仮定したものであり、論文の骨組ではない。論文に示されているのは鋼製高と鋼管寸法だけである。渓流の条件と底版も仮定である。"),
        Frame = DamFrame.AFrame(
            new DamLayout
            {
                Levels = [Length.FromMeters(3), Length.FromMeters(5.5), Length.FromMeters(8)],
                BaseLength = Length.FromMeters(5),
                FrameCount = 3,
                FrameSpacing = Length.FromMeters(2),
                ColumnTube = new SteelPipeSection(
                    Length.FromMillimeters(400), Length.FromMillimeters(14), SteelGrade.STK490, Length.FromMillimeters(1.5)),
            },
            topLength: Length.FromMeters(2)),
        Base = new DamBase
        {
            Length = Length.FromMeters(12),
            Width = Length.FromMeters(9),
            Thickness = Length.FromMeters(2.5),
            Friction = 0.7,
            AllowableBearing = Pressure.FromKilopascals(400),
        },
    };

    public static DebrisFlow Flow { get; } = new()
    {
        BedSlope = Angle.FromDegrees(12),
        FrictionAngle = Angle.FromDegrees(35),
        SurgeVolume = Volume.FromCubicMeters(4000),
        Width = Length.FromMeters(10),
        BoulderDiameter = Length.FromMeters(1.3),
    };

    public static SabouDamOptions Options { get; } = new()
    {
        Ultimate = UltimateCriterion.CompressiveStrain(gaugeLength: Length.FromMillimeters(400)),
        Directions = FlowDirection.Sweep(Angle.FromDegrees(20), steps: 2, eccentricity: Length.FromMeters(1)),
        MemberLossDirections = [FlowDirection.HeadOn],
    };
}
