using RiverSeismic.FrameFem;
using RiverSeismic.Sections;

namespace RiverSeismic.Checks.SabouDam;

/// <summary>The chapters on the dam and its loads.</summary>
internal static class ConditionChapters
{
    public static IEnumerable<Chapter> Of(SabouDamResponse response) =>
    [
        new Chapter(new Text("Conditions", "設計条件"), [.. Conditions(response)]),
        new Chapter(new Text("Loads", "設計外力"), [.. Loads(response)]),
    ];

    private static IEnumerable<Block> Conditions(SabouDamResponse response)
    {
        DamFrame frame = response.Dam.Frame;
        if (response.Dam.Remarks is Text remarks)
        {
            yield return new Paragraph(remarks);
        }

        yield return FrameDrawings.Model(new Text("The frame", "骨組モデル"), response.Primary[0].Fem);
        yield return new Table(
            new Text("Nodes: x downstream, y across, z up", "格点座標（x 下流、y 横断、z 上向き）"),
            Column.Of(new Text("Node", "格点"), frame.Nodes.Select(node => node.Name)),
            Column.Of("x", Units.Meter, frame.Nodes.Select(node => node.X)),
            Column.Of("y", Units.Meter, frame.Nodes.Select(node => node.Y)),
            Column.Of("z", Units.Meter, frame.Nodes.Select(node => node.Z)),
            Column.Of(new Text("Support", "支点"), frame.Nodes.Select(node => SupportName(node.Support))));
        yield return new Table(
            new Text("Members", "部材"),
            Column.Of(new Text("Member", "部材"), frame.Members.Select(member => member.Name)),
            Column.Of(new Text("Nodes", "格点"), frame.Members.Select(member => $"{member.Start}, {member.End}")),
            Column.Of(new Text("Group", "区分"), frame.Members.Select(member => member.GroupName)),
            Column.Of(new Text("Tube", "鋼管"), frame.Members.Select(member => Callout(member.Tube))),
            Column.Of(new Text("Length", "部材長"), Units.Meter,
                frame.Members.Select(member => Length.FromMeters(frame.ChordOf(member).Size))),
            Column.Of(new Text("Loaded width", "荷重分担幅"), Units.Meter, frame.Members.Select(member => member.LoadedWidth)),
            Column.Of(new Text("Ends", "材端"), frame.Members.Select(member =>
                Text.Join(EndName(member.PinnedStart, member.StartJoint), EndName(member.PinnedEnd, member.EndJoint)))));
        foreach (SteelPipeSection tube in frame.Members.Select(member => member.Tube).Distinct())
        {
            yield return new Calculation(Callout(tube), tube.NetArea, tube.SectionModulus, SabouDamFormulas.PlasticMoment(tube));
        }

        DamJoint[] joints = [.. frame.Members.SelectMany(member => member.Joints).Distinct()];
        if (joints.Length > 0)
        {
            yield return new Table(
                new Text("Joints", "継手"),
                Column.Of(new Text("Strength", "曲げ耐力"), Units.KilonewtonMeter, joints.Select(joint => joint.Strength)),
                Column.Of(new Text("Stiffness", "回転剛性"), Units.KilonewtonMeterPerRadian, joints.Select(joint => joint.Stiffness)),
                Column.Of(new Text("Rotation capacity", "限界回転角"), Units.Radian, joints.Select(joint => joint.RotationCapacity)),
                Column.Of(new Text("Tensile strength", "引張耐力"), Units.Kilonewton, joints.Select(joint => joint.TensileStrength)));
        }
    }

    private static IEnumerable<Block> Loads(SabouDamResponse response)
    {
        DebrisLoad load = response.Load;
        DamFrame frame = response.Dam.Frame;
        Traced?[] flow =
            [load.Concentration, load.PeakDischarge, load.Depth, load.Velocity, load.UnitWeight, load.FluidForce, load.BoulderEnergy];
        PressureBand surge = PressureBand.Surge(frame, load, load.FluidForce.SiValue);
        PressureBand deposit = PressureBand.Deposit(frame, load, isUnderSurge: true, frame.FootLevel);
        PressureBand filled = PressureBand.Deposit(frame, load, isUnderSurge: false, frame.FootLevel);
        Curve Outline(Text name, PressureBand band, CurveStyle style) =>
            new(name, [0, band.AtBottom / 1e3, band.AtTop / 1e3, 0], [band.Bottom, band.Bottom, band.Top, band.Top], style);
        return
        [
            new Calculation(new Text("Debris flow", "土石流諸元"), [.. flow.OfType<Traced>()]),
            new Paragraph(new Text(
                "The surge acts evenly over one flow depth below the crest, on a deposit that fills the rest of the height. An oblique "
                + "surge keeps its whole force, and an eccentric one varies linearly across the dam. No water presses on the open frame.",
                "流体力は天端から土石流水深の範囲に一様に作用し、その下は堆砂とする。斜め方向の流体力は大きさを低減せず、"
                + "偏心する流体力は横断方向に直線分布とする。透過部に静水圧は考慮しない。")),
            new Calculation(
                new Text("Sediment pressure at the top and the foot of the deposit", "堆砂面と堆砂底面の堆砂圧"),
                load.SedimentPressure(Length.Zero),
                load.SedimentPressure(Length.FromMeters(Math.Max(0, deposit.Top - deposit.Bottom)))),
            new Chart(
                new Text("Pressure on the face", "荷重分布"),
                new ChartAxis(new Text("Pressure", "圧力"), Units.KilonewtonPerSquareMeter),
                new ChartAxis(new Text("Level", "高さ"), Units.Meter),
                Outline(new Text("Surge", "流体力"), surge, CurveStyle.Line),
                Outline(new Text("Deposit", "堆砂圧"), deposit, CurveStyle.Line),
                Outline(DesignSituation.Filled.Name(), filled, CurveStyle.Dashed)),
            new Calculation(
                new Text("Self weight and temperature", "自重と温度変化"),
                response.Options.Constants.SteelUnitWeight,
                response.Options.Constants.ThermalStrain),
        ];
    }

    private static string Callout(SteelPipeSection tube) =>
        $"D{Numbers.Format(tube.Diameter.Millimeters)} × t{Numbers.Format(tube.Thickness.Millimeters)} {tube.Grade}";

    private static Text SupportName(DamSupport support) => support switch
    {
        DamSupport.Fixed => new Text("fixed", "固定"),
        DamSupport.Pinned => new Text("pinned", "ピン"),
        _ => "",
    };

    private static Text EndName(bool isPinned, DamJoint? joint)
    {
        string strength = Numbers.Format(joint?.Strength.KilonewtonMeters ?? 0);
        return isPinned ? new Text("pin", "ピン")
            : joint is null ? new Text("rigid", "剛結")
            : new Text($"joint of {strength} kN·m", $"継手 {strength} kN·m");
    }
}
