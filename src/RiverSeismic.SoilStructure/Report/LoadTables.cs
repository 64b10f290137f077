using RiverSeismic.Spectra;

namespace RiverSeismic.SoilStructure;

/// <summary>The resultants of the loads on one metre of a box.</summary>
internal static class LoadTables
{
    public static Table Permanent(BoxSetup setup) => Resultants(
        new Text("Permanent loads, about the centre of the base", "常時荷重の集計（底版下面中心）"),
        setup,
        [
            (new Text("Concrete", "躯体自重"), setup.Permanent.Concrete),
            (new Text("Loads on the slabs", "機械設備・上屋等"), setup.Permanent.Equipment),
            (new Text("Water inside", "内水"), setup.Permanent.InnerWater),
            (new Text("Cover and surcharge", "上載土・地表載荷荷重"), setup.Permanent.Cover),
            (new Text("Earth pressure at rest", "静止土圧"), setup.Permanent.Earth),
            (new Text("Water outside", "外水圧・揚圧力"), setup.Permanent.OuterWater),
        ]);

    public static Table Seismic(
        BoxSetup setup, MotionLevel level, InertiaLoads inertia, params (Text Name, NodalLoads Loads)[] others) => Resultants(
        new Text("Seismic loads to the right, about the centre of the base", "地震時荷重の集計（右向き、底版下面中心）"),
        setup,
        [
            (new Text("Inertia of the concrete", "躯体の慣性力"), inertia.Concrete()),
            (new Text("Inertia of the loads on the slabs", "機械設備・上屋等の慣性力"), inertia.Equipment(level, 1)),
            (new Text("Hydrodynamic pressure", "地震時動水圧"), inertia.Water(setup.Options.UsesTankFactor)),
            .. others,
        ]);

    private static Table Resultants(Text title, BoxSetup setup, (Text Name, NodalLoads Loads)[] rows)
    {
        rows = [.. rows, (new Text("Total", "合計"), NodalLoads.Sum(setup.Grid, rows.Select(row => row.Loads)))];
        (double Horizontal, double Vertical, double Moment)[] sums =
            [.. rows.Select(row => row.Loads.Resultant(setup.Geometry.BaseCentre, -setup.Geometry.BaseDepth))];

        // Sums that cancel would otherwise print their round-off.
        static double Tidy(double value) => Math.Round(value) + 0.0;
        return new Table(
            title,
            Column.Of(new Text("Load", "荷重"), rows.Select(row => row.Name)),
            Column.Of(
                new Text("Down", "鉛直力（下向き）"),
                Units.KilonewtonPerMeter,
                sums.Select(sum => ForcePerLength.FromNewtonsPerMeter(Tidy(-sum.Vertical)))),
            Column.Of(
                new Text("To the right", "水平力（右向き）"),
                Units.KilonewtonPerMeter,
                sums.Select(sum => ForcePerLength.FromNewtonsPerMeter(Tidy(sum.Horizontal)))),
            Column.Of(
                new Text("Clockwise", "モーメント（時計回り）"),
                Units.KilonewtonMeterPerMeter,
                sums.Select(sum => TorquePerLength.FromNewtonMetersPerMeter(Tidy(-sum.Moment)))));
    }
}
