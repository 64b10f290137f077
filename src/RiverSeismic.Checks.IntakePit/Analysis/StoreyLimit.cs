using RiverSeismic.Sections;
using RiverSeismic.SoilStructure;

namespace RiverSeismic.Checks.IntakePit;

/// <summary>The limit drift of a storey: that of its weakest wall, with the bars of the end and face that give the least.</summary>
internal static class StoreyLimit
{
    public static Check Verify(IntakePitResponse response, int storey)
    {
        BoxTimeHistory history = response.TimeHistory;
        BoxState swayed = history.Cases.MaxBy(state => state.Storeys[storey].Sway.Abs())!;
        IReadOnlyList<BoxWall> walls = response.Block.Box.Storeys[storey].Walls;
        IEnumerable<Check> checks =
            from member in history.AtRest!.Members
            where member.Member.Part is BoxWall wall && walls.Contains(wall)
            from shape in ShapesOf(member)
            select new PitLimitDrift(shape, response.Factors).Verify(swayed.Storeys[storey].Sway).WithNote(new Text(
                $"{member.Member.Name.English} has the least limit; {swayed.Title.English}.",
                $"限界層間変形角は{member.Member.Name.Japanese}で決まる（{swayed.Title.Japanese}）。"));
        return Worst.Of(checks);
    }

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
