namespace RiverSeismic.Sections.Tests;

/// <summary>Short names for quantities, and the sections that several tests share.</summary>
internal static class Examples
{
    public static Length Mm(double value) => Length.FromMillimeters(value);

    public static Area Mm2(double value) => Area.FromSquareMillimeters(value);

    public static Force Kn(double value) => Force.FromKilonewtons(value);

    public static Torque KnM(double value) => Torque.FromKilonewtonMeters(value);

    public static Pressure Mpa(double value) => Pressure.FromMegapascals(value);

    public static Point2 At(double x, double y) => Point2.FromMillimeters(x, y);

    /// <summary>1000 wide and 800 deep, with bars 100 from the top and the bottom.</summary>
    public static RcSection Beam(double bottom = 3000, double top = 0) => RcSection.WallStrip(
        Mm(800),
        Concrete.C24,
        BarGrade.SD345,
        new[] { (Face: SectionFace.Bottom, Area: bottom), (Face: SectionFace.Top, Area: top) }
            .Where(row => row.Area > 0)
            .Select(row => BarRow.OfArea(row.Face, Mm2(row.Area), Mm(100))),
        "Beam B1");

    public static RcSection Pillar(double width = 1200, double depth = 1500)
    {
        var outline = Outline.Rectangle(Mm(width), Mm(depth));
        return new RcSection(outline, Concrete.C24, Bar.Around(outline, Mm(120), Mm(150), BarSize.D29, BarGrade.SD345), "Column C1");
    }

    public static RcSection Angle()
    {
        var outline = Outline.Polygon(At(0, 0), At(1500, 0), At(1500, 500), At(500, 500), At(500, 1500), At(0, 1500));
        return new RcSection(outline, Concrete.C24, Bar.Around(outline, Mm(100), Mm(200), BarSize.D22, BarGrade.SD345));
    }

    public static PhcSection Phc() => new(Mm(1000), Mm(130), PhcClass.C, Mm2(4600), Mm(440));

    public static SteelPipeSection Tube() => new(Mm(400), Mm(14), SteelGrade.STK490, Length.Zero);

    public static BendingOptions Confined(bool typeII, double hoops = 0.01)
    {
        var confinement = new Confinement(hoops, BarGrade.SD345) { MeetsDetailing = true };
        return new() { Concrete = typeII ? ConcreteModel.ConfinedTypeII(confinement) : ConcreteModel.ConfinedTypeI(confinement) };
    }

    /// <summary>Takes a law through strains in turn, and returns its stresses.</summary>
    public static double[] Drive(UniaxialLaw law, params IEnumerable<double> strains)
    {
        var (committed, trial) = (new double[law.StateSize], new double[law.StateSize]);
        return [.. strains.Select(strain =>
        {
            var stress = law.Update(strain, committed, trial).Stress;
            (committed, trial) = (trial, committed);
            return stress;
        })];
    }

    /// <summary>From zero through the turning points, in equal steps between each two.</summary>
    public static double[] Path(int steps, params double[] turns) =>
        [.. turns.Prepend(0).Zip(turns).SelectMany(leg =>
            Enumerable.Range(1, steps).Select(i => leg.First + ((leg.Second - leg.First) * i / steps)))];

    public static void Refused(string words, Func<object> act) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(act).Message, StringComparison.Ordinal);
}
