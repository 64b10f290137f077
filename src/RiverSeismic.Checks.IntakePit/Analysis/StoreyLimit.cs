using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The limit drift of a storey: that of its weakest wall, with the bars of the end and face that give the least.</summary>
internal static class StoreyLimit
{
    public static Check Verify(IntakePitResponse response, int storey)
    {
        BoxTimeHistory history = response.TimeHistory;
        Length height = history.Members.First(member => member.Part == history.Box.Storeys[storey].Walls[0]).Length;
        BoxState swayed = history.Cases.MaxBy(state => Distortion(state.Storeys[storey], height))!;
        Length sway = Distortion(swayed.Storeys[storey], height);
        IReadOnlyList<BoxWall> walls = response.Block.Box.Storeys[storey].Walls;
        IEnumerable<Check> checks =
            from member in history.AtRest!.Members
            where member.Member.Part is BoxWall wall && walls.Contains(wall)
            from shape in ShapesOf(member)
            select new PitLimitDrift(shape, response.Factors).Verify(sway).WithNote(new Text(
                $"{member.Member.Name.English} has the least limit; {swayed.Title.English}.",
                $"限界層間変形角は{member.Member.Name.Japanese}で決まる（{swayed.Title.Japanese}）。"));
        Check check = Worst.Of(checks);
        if (sway > swayed.Storeys[storey].Sway.Abs())
        {
            check = check.WithNote(new Text(
                "The pit turns against its sway, so U is the shear deformation of the storey, which is larger.",
                "躯体が層間変位と逆向きに回転するため、Uにはより大きいせん断変形量を用いる。"));
        }

        return AxialTension.Doubts(history.Warnings).Aggregate(UnlessBroken(check, history), (kept, doubt) => kept.InDoubt(doubt));
    }

    // The source's pit stands on rock. One that can turn is distorted by more than its sway, if it turns the other way.
    private static Length Distortion(StoreyDrift drift, Length height) =>
        Length.FromMeters(Math.Max(Math.Abs(drift.Sway.Meters), drift.Angle.Value * height.Meters));

    // The limit drift covers hinges at the ends of walls. A slab, or a wall under earth pressure, can collapse with no sway at all.
    private static Check UnlessBroken(Check check, BoxTimeHistory history)
    {
        Text[] broken =
        [
            .. history.Cases.SelectMany(state => state.Members)
                .Where(member => member.Sections.Any(forces =>
                    Math.Abs(forces.Curvature.PerMeter) > forces.UltimateCurvature?.PerMeter && !IsEndOfWall(member.Member, forces)))
                .Select(member => member.Member.Name)
                .Distinct(),
        ];
        return broken.Length == 0 ? check : check.InDoubt(new Text(
            $"The ultimate curvature is passed in {Text.Join(broken).English}, at a hinge that the limit drift does not cover.",
            $"{Text.Join(broken).Japanese}で終局曲率を超える。この塑性ヒンジは限界層間変形角の対象外である。"));
    }

    private static bool IsEndOfWall(BoxMember member, StripForces forces) => member.Part is BoxWall
        && (forces.Distance <= member.StartFace + forces.Section.Thickness || forces.Distance >= member.EndFace - forces.Section.Thickness);

    private static IEnumerable<PitWall> ShapesOf(MemberResponse atRest)
    {
        BoxMember wall = atRest.Member;
        double compression = atRest.Sections.Max(forces => forces.Axial.NewtonsPerMeter);
        return
            from section in new[] { wall.SectionAt(wall.StartFace), wall.SectionAt(wall.EndFace) }.Distinct()
            from web in new[] { SectionFace.Top, SectionFace.Bottom }.Select(face => section.Strip.Web(face))
            select new PitWall
            {
                Thickness = section.Thickness,
                ClearHeight = wall.EndFace - wall.StartFace,
                Height = wall.Length,
                SteelRatio = Ratio.FromDecimalFractions(web.TensionSteel / (web.Width * web.EffectiveDepth)),
                ConcreteStrength = web.Concrete.Strength.Value,
                YieldStrength = section.Strip.Bars.Min(bar => bar.Grade.YieldStrength.Value),
                AxialStress = Pressure.FromPascals(compression / section.Thickness.Meters),
            };
    }
}
