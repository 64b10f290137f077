using RiverSeismic.Ground;
using RiverSeismic.Sections;
using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>Finds where a time history has left what its model can vouch for.</summary>
internal static class DynamicLimits
{
    // The energy may be out of balance by this part of the input.
    private const double LargestImbalance = 0.01;

    // Beside the box the rows are those of its walls, and may be this much taller than the wavelength asks.
    private const double RowSlack = 1.5;

    public static IEnumerable<Text> Gaps(DynamicGround ground, BoxShaking shaking)
    {
        if (shaking.Failure is Text failure)
        {
            yield return failure;
        }
        else if (!(shaking.Energy.Imbalance <= LargestImbalance))
        {
            string part = Numbers.Format(100 * shaking.Energy.Imbalance);
            yield return new Text(
                $"The energy is out of balance by {part} % of the input. Tighten the tolerance or shorten the time step.",
                $"エネルギー収支の誤差が入力の {part} % に達している。収束判定値または時間刻みを小さくすること。");
        }

        foreach (Text gap in ground.StrainGaps(shaking.PeakFreeFieldStrain))
        {
            yield return gap;
        }

        if (MembersWhere(shaking.Cases, (axial, range) => axial > range.SquashLoad.Newtons) is Text crushed)
        {
            yield return new Text(
                $"The compression in {crushed.English} is above the squash load.", $"{crushed.Japanese}の軸圧縮力が断面の軸圧縮耐力を超えている。");
        }
    }

    public static IEnumerable<Warning> Warnings(
        DynamicGround ground, MotionLevel? level, Acceleration surfacePeak, SoilMesh mesh, IReadOnlyList<BoxState> states) =>
    [
        .. ground.Setup.SiteWarnings,
        .. ground.EquivalentLinear.Warnings,
        .. level is null
            ? LiquefactionLimits.Under(ground.Setup, surfacePeak)
            : LiquefactionLimits.At(ground.Setup, level.Value, surfacePeak),
        .. states.Take(1).SelectMany(state => state.Piles?.Warnings ?? []),
        .. BoxAnalysis.PastUltimate(new Text("Time history", "時刻歴解析"), states),
        .. OfGround(ground, mesh),
        .. OfBox(ground.Setup.Geometry, states),
    ];

    private static IEnumerable<Warning> OfGround(DynamicGround ground, SoilMesh mesh)
    {
        Length water = ground.Setup.Site.Profile.WaterTableDepth;
        if (ground.Laws.Any(law => law.Stratum.Layer.Kind is SoilKind.Sand or SoilKind.Gravel && law.Stratum.Bottom > water))
        {
            yield return Warning.Assumption("box.dynamic.total-stress", new Text(
                "Sand or gravel lies below the water table. The time history is in total stress, and does not model liquefaction.",
                "地下水位以深に砂質土層または礫質土層がある。時刻歴解析は全応力解析であり、液状化は考慮していない。"));
        }

        if (ground.Setup.Options.SlipsAndSeparates)
        {
            yield return InterfaceLimits.MaySlip;
        }

        if (mesh.Cells.Select(cell => cell.Row).Distinct()
            .Any(row => row.BottomDepth - row.TopDepth > RowSlack * ground.TallestRow((row.TopDepth + row.BottomDepth) / 2)))
        {
            yield return Warning.Assumption("box.dynamic.coarse-mesh", new Text(
                "Some rows of the mesh are too tall for the highest frequency in the softened soil. Shorten the elements.",
                "剛性低下後の地盤に対して要素が粗く、上限振動数の波を伝達できない。要素長を短くすること。"));
        }
    }

    private static IEnumerable<Warning> OfBox(BoxGeometry geometry, IReadOnlyList<BoxState> states)
    {
        if (MembersWhere(states, (axial, range) => axial < range.TensionCapacity.Newtons) is Text pulled)
        {
            yield return Warning.Assumption("box.dynamic.tension", new Text(
                $"The tension in {pulled.English} is more than the bars can carry. The model keeps a member elastic along its axis, "
                + "where it may crack through and yield.",
                $"{pulled.Japanese}の軸引張力が鉄筋の降伏耐力を超えている。解析では軸方向を弾性としているが、実際には全断面にひび割れが生じ、降伏するおそれがある。"));
        }

        // A long element cannot follow the curvature of a hinge. The source makes those at the corners one thickness long.
        Text[] coarse =
        [
            .. states.SelectMany(state => state.Members).Where(YieldsInALongElement).Select(member => member.Member.Name).Distinct(),
        ];
        if (coarse.Length > 0)
        {
            yield return Warning.Assumption("box.dynamic.long-elements", new Text(
                $"The elements that yield in {Text.Join(coarse).English} are longer than the member is thick, so its shear may be off by "
                + "a tenth or more. Shorten the elements.",
                $"{Text.Join(coarse).Japanese}では降伏した要素が部材厚より長く、せん断力に1割以上の誤差が生じるおそれがある。要素長を短くすること。"));
        }

        IEnumerable<PointLoad> loads = geometry.Slabs.SelectMany(slab => slab.Loads).OfType<PointLoad>();
        if (loads.Any(load => (load.Level1Force ?? load.Level2Force) is not null))
        {
            yield return Warning.Assumption("box.dynamic.given-forces", new Text(
                "The time history takes each load on a slab as a rigid mass. The forces given for the static methods are not used.",
                "時刻歴解析では版上の荷重を剛な質量として扱う。静的解析用に与えた水平力は用いていない。"));
        }
    }

    private static bool YieldsInALongElement(MemberResponse member) => member.Sections.Chunk(2).Any(ends =>
        (ends[0].HasYielded || ends[1].HasYielded) && ends[1].At - ends[0].At > ends[0].Section.Thickness.Meters + BoxGeometry.Tolerance);

    private static Text? MembersWhere(IReadOnlyList<BoxState> states, Func<double, InteractionDiagram, bool> isOutside)
    {
        var ranges = new Dictionary<BoxSection, InteractionDiagram>(ReferenceEqualityComparer.Instance);
        InteractionDiagram RangeOf(BoxSection section) =>
            ranges.GetValueOrDefault(section) ?? (ranges[section] = section.Strip.Interaction());
        Text[] names =
        [
            .. states.SelectMany(state => state.Members)
                .Where(member => member.Sections.Any(forces => isOutside(forces.N, RangeOf(forces.Section))))
                .Select(member => member.Member.Name)
                .Distinct(),
        ];
        return names.Length > 0 ? Text.Join(names) : null;
    }
}
