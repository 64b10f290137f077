using RiverSeismic.Ground;
using RiverSeismic.Sections;

namespace RiverSeismic.Piles;

/// <summary>
/// The checks of a slab that is rigid, each overhang as a cantilever (2.9). As in the Note, level 1 takes the slab's weight under
/// water and the vertical reactions, and level 2 its full weight and also the moments and shears of the pile heads.
/// </summary>
internal sealed partial class RigidSlab(Slab slab, SoilProfile profile)
{
    // An overhang shorter than this (m) is a kerb, not a cantilever.
    private const double Shortest = 0.01;

    private static readonly Term Meter = Term.Of(1, Units.Meter);

    private readonly Dictionary<(LoadDirection, bool), SlabStrip?> strips = [];

    public SlabResponse Respond(SlabSupport support, PlanAxis axis, bool isLevel1)
    {
        LoadDirection[] sides = [.. new[] { axis.Toward(1), axis.Toward(-1) }.Where(side => slab.Reach(side) > Shortest)];
        SlabBending[] bending = [.. sides.Select(side => Bend(support, side, isLevel1))];
        SlabShear[] shear = [.. bending.SelectMany(overhang => Shears(support, overhang, isLevel1))];
        return new SlabResponse(bending, shear, PierPunching(support, axis, isLevel1));
    }

    private static Text Where(LoadDirection side, bool isSagging) => new(
        $"{(isSagging ? "bottom" : "top")} bars of the overhang {side.Label()}", $"{side.Label()}側張出し部の{(isSagging ? "下側" : "上側")}鉄筋");

    private static Check NoBars(LoadDirection side, bool isSagging)
    {
        (Text bars, string property) = (Where(side, isSagging), isSagging ? "SlabOverhang.Bottom" : "SlabOverhang.Top");
        return Check.Unmet(new Text(
            $"The {bars.English} are needed. Give them as {property} in Slab.Overhangs.",
            $"{bars.Japanese}が必要である。Slab.Overhangs の {property} に与えること。"));
    }

    private SlabStrip? Strip(LoadDirection side, bool isSagging)
    {
        if (!strips.TryGetValue((side, isSagging), out SlabStrip? strip))
        {
            SlabOverhang? overhang = slab.OverhangOn(side);
            SlabBars? bars = isSagging ? overhang?.Bottom : overhang?.Top;
            strips[(side, isSagging)] = strip = bars is null
                ? null
                : new SlabStrip(slab, overhang!, bars, $"The slab's {Where(side, isSagging)}");
        }

        return strip;
    }

    /// <summary>The downward load on an overhang (N/m²).</summary>
    private double DeadLoad(LoadDirection side, bool isLevel1)
    {
        double thickness = slab.ThicknessOn(side);
        double depth = slab.BaseDepth.Meters - profile.WaterTableDepth.Meters;

        // With the water table at the surface, a slab that stands proud of the bed is in the river.
        double submerged = !isLevel1 ? 0 : profile.WaterTableDepth.Meters <= 0 ? thickness : Math.Clamp(depth, 0, thickness);
        return (slab.UnitWeight.NewtonsPerCubicMeter * thickness) - (profile.WaterUnitWeight.NewtonsPerCubicMeter * submerged)
            + (slab.OverhangOn(side)?.Surcharge.Pascals ?? 0);
    }

    private SlabBending Bend(SlabSupport support, LoadDirection side, bool isLevel1)
    {
        (int sign, double face, PlanAxis across) = (side.Sign(), slab.Face(side), side.Axis().Across());
        Citation source = isLevel1 ? Cite.WeirTable("3.2.29") : Cite.WeirTable("3.2.51");
        Traced<Torque> Part(string symbol, double value, Text title) =>
            Traced.Computed(symbol, Torque.FromNewtonMeters(value), Cite.Statics, title);

        (double force, double aboutCenter) = support.Beyond(sign, face);
        double weight = DeadLoad(side, isLevel1) * slab.Extent(across) * Math.Pow(slab.Reach(side), 2) / 2;
        double couples = isLevel1 ? 0 : support.CouplesBeyond(sign, face, slab.ThicknessOn(side));
        Term sum = Part("M_R", aboutCenter - (force * face), new Text("Moment of the vertical reactions", "鉛直反力によるモーメント"))
            - Part("M_W", weight, new Text("Moment of the overhang's weight", "張出し部の自重によるモーメント"));
        sum = couples == 0 ? sum : sum + Part("M_H", couples, new Text("Moment of the head moments and shears", "杭頭モーメント・水平力によるモーメント"));
        Traced<Torque> moment =
            Traced.Formula("M", sum, Units.KilonewtonMeter, source, new Text("Moment at the pier's face", "堰柱前面の曲げモーメント"));

        bool isSagging = moment.SiValue >= 0;
        if (Strip(side, isSagging) is not SlabStrip strip)
        {
            Check[] missing = [NoBars(side, isSagging)];
            return new SlabBending(side, moment) { Checks = missing, MinimumSteel = isLevel1 ? missing : [] };
        }

        Term pier = Traced.Input("t_c", Length.FromMeters(slab.PierExtent(across)), new Text("Width of the pier", "堰柱の幅"));
        Term spread = (isLevel1, isSagging) switch
        {
            (true, true) => Term.Min(pier + (2 * strip.Depth), slab.Size(across)),
            (true, false) => Term.Min(pier + strip.Depth, slab.Size(across)),
            (false, true) => slab.Size(across),
            (false, false) => Term.Min(pier + (1.5 * strip.Depth), slab.Size(across)),
        };
        Traced<Length> width = Traced.Formula("b", spread, Units.Meter, source, new Text("Effective width", "有効幅"));
        Traced<Torque> onStrip = Traced.Formula(
            "M_1",
            Term.Abs(moment) * Meter / width,
            Units.KilonewtonMeter,
            Cite.Statics,
            new Text("Moment on 1 m of width", "幅1mあたりの曲げモーメント"));
        Check[] Placed(IEnumerable<Check> checks) =>
            [.. checks.Select(check => check.WithNote(Where(side, isSagging)).WithDetails(onStrip))];

        // The strip has neither compression bars nor an axial force, so those two checks could not fail.
        static bool Applies(Check check) => check.Id is not ("bar-compression" or "axial");
        return new SlabBending(side, moment)
        {
            EffectiveWidth = width,
            Checks = isLevel1
                ? Placed(strip.Section.CheckStresses(onStrip, Force.Zero, StressCondition.Seismic).Where(Applies))
                : [Check.AtMost(onStrip, strip.YieldMoment).WithNote(Where(side, isSagging))],
            MinimumSteel = isLevel1
                ? Placed(strip.Section.CheckMinimumSteel(onStrip, Force.Zero, StressCondition.Seismic).Where(Applies))
                : [],
        };
    }

    private IEnumerable<SlabShear> Shears(SlabSupport support, SlabBending overhang, bool isLevel1)
    {
        LoadDirection side = overhang.Side;
        (double face, double edge, double breadth) = (slab.Face(side), slab.Extent(side.Axis()) / 2, slab.Extent(side.Axis().Across()));
        IEnumerable<double> stations = support.Stations(side.Sign()).Append(face + (slab.ThicknessOn(side) / 2));
        stations = stations.Where(at => at > face + Shortest && at < edge).DistinctBy(at => Math.Round(at, 6));
        foreach (double station in stations.OrderDescending())
        {
            (double force, double aboutCenter) = support.Beyond(side.Sign(), station);
            double shear = (force / breadth) - (DeadLoad(side, isLevel1) * (edge - station));

            // The span runs from the pier to the resultant of the reactions beyond the section, or of the weight if there are none.
            double resultant = Math.Clamp(Math.Abs(force) > 1 ? aboutCenter / force : (station + edge) / 2, station, edge);
            Check CheckWith(bool isSagging) => ShearCheck(side, isSagging, shear, resultant - face, isLevel1);

            // Where the shear and the moment at the face disagree on which face is in tension, the worse one counts.
            Check check = Worst.Of(new[] { shear >= 0, overhang.Moment.SiValue >= 0 }.Distinct().Select(CheckWith));
            string distance = Numbers.Format(edge - station);
            yield return new SlabShear(
                side,
                Length.FromMeters(edge - station),
                ForcePerLength.FromNewtonsPerMeter(shear),
                check.WithNote(new Text($"{distance} m from the edge {side.Label()}", $"{side.Label()}側の先端から {distance} m")));
        }
    }

    private Check ShearCheck(LoadDirection side, bool isSagging, double shear, double span, bool isLevel1)
    {
        if (Strip(side, isSagging) is not SlabStrip strip)
        {
            return NoBars(side, isSagging);
        }

        // With tension at the top, the strut runs in under the pier.
        Length length = Length.FromMeters(isSagging ? span : span + Math.Min(slab.PierExtent(side.Axis()) / 2, strip.Depth.SiValue));
        Force force = Force.FromNewtons(Math.Abs(shear));
        return isLevel1
            ? strip.WorkingWeb.CheckStress(force, StressCondition.Seismic, length)
            : strip.Capacity(length)
                .Verify(Traced.Computed("S", force, Cite.WeirTable("3.2.52"), new Text("Shear on 1 m of width", "幅1mあたりのせん断力")));
    }
}
