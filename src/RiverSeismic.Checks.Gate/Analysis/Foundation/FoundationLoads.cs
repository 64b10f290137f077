using RiverSeismic.Piles;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>What the structure puts on its foundation (figures 2.8.1 and 2.8.2).</summary>
internal static class FoundationLoads
{
    // Equations 2.8.3 and 2.8.4.
    private const double AmpleStrength = 1.5;

    private static readonly Text PiersName = new("Piers, gate and water", "堰柱・ゲート・動水圧");
    private static readonly Text AboveElastic = new("k_hp in place of the smaller c_Z k_h0", "c_Z k_h0 を上回る k_hp を用いる");
    private static readonly Text FromTimeHistory = new("raised to the time history", "動的解析の応答まで割増し");

    public static IEnumerable<FoundationLoadCase> Of(GateContext context, DirectionResponse response)
    {
        foreach (Level1Case level1 in response.Level1)
        {
            if (context.Structure.Performance == GatePerformance.Performance1)
            {
                yield return Case(level1, null, null);
                continue;
            }

            // The motion with the larger inertia is enough (2.8). Where neither is the larger in every part, both are taken.
            Level2Case[] cases =
            [
                .. response.Level2.SelectMany(motion => motion.Cases)
                    .Where(each => each.Position == level1.Position && each.Sign == level1.Sign),
            ];
            foreach (Level2Case raised in cases.Where(each => each.Design.DynamicOnFoundation is not null))
            {
                Text title = Text.Join(level1.Name, raised.Motion.ToText(), FromTimeHistory);
                yield return Case(level1, raised, raised.Design.DynamicOnFoundation) with { Title = title };
            }

            Level2Case? larger = cases.LastOrDefault(one => cases.All(other => Covers(one, other)));
            foreach (Level2Case level2 in larger is null ? cases : [larger])
            {
                yield return Case(level1, level2, level2.Design.OnFoundation);
            }
        }
    }

    private static bool Covers(Level2Case one, Level2Case other) =>
        one.ElasticCoefficient.SiValue >= other.ElasticCoefficient.SiValue
        && one.Design.GroundCoefficient.SiValue >= other.Design.GroundCoefficient.SiValue
        && one.Path.Frame.Loads.All.All(load => one.Design.OnFoundation.On(load.Carrier) >= other.Design.OnFoundation.On(load.Carrier))
        && (!IsAmple(one) || IsAmple(other));

    /// <summary>
    /// The coefficient that sets the foundation's ductility (equation 2.8.7): c_Z k_h0, or k_hp where that is more. A time history raises
    /// it only to its mean over the structure, and not to the whip of the deck.
    /// </summary>
    private static double CaseCoefficient(Level2Case result, Shaking shaking, IEnumerable<Load> loads)
    {
        Load[] above = [.. loads.Where(load => load.Carrier.Member != GateMember.Slab)];
        double passedOn = above.Max(load => result.Design.OnFoundation.On(load.Carrier));
        double mean = above.Sum(load => shaking.On(load.Carrier) * load.Inertia) / above.Sum(load => load.Inertia);
        double statically = Math.Max(result.ElasticCoefficient, passedOn);
        return shaking == result.Design.OnFoundation ? statically : Math.Max(statically, mean);
    }

    private static bool IsAmple(Level2Case result) => result.CapacityCoefficient.SiValue >= AmpleStrength * result.Coefficient.SiValue;

    private static FoundationLoadCase Case(Level1Case level1, Level2Case? level2, Shaking? shaking)
    {
        GatePlane plane = level1.Loads.Plane;
        IReadOnlyList<Load> loads = level1.Loads.All;
        double bottom = -plane.Slab.Thickness.Meters;
        double? full = shaking is Shaking each ? CaseCoefficient(level2!, each, loads) : null;
        Carrier[] piers = [.. Enumerable.Range(0, plane.PierCount).Select(i => new Carrier(GateMember.Pier, i))];
        InertiaPart?[] parts =
        [
            Body(new Text("Columns and deck", "門柱・操作台"), new Carrier(GateMember.Column), carrier => carrier.IsAboveThePiers),
            .. shaking?.EachPier is null
                ? [Body(PiersName, piers[0], carrier => carrier.Member is GateMember.Pier or GateMember.TopSlab)]
                : piers.Select(pier => Body(GateMember.Pier.ToText().Numbered(pier.Index, piers.Length), pier, carrier => carrier == pier)),
            InGround(GateMember.Slab.ToText(), load => load.Carrier.Member == GateMember.Slab ? load.Inertia : 0),
            InGround(new Text("Rise in earth pressure", "地震時土圧の増分"), load => Math.Abs(load.EarthToward(level1.Sign))),
        ];
        return new FoundationLoadCase
        {
            Id = plane.Direction.ToId(),
            Title = full > level2?.ElasticCoefficient.SiValue ? Text.Join(level1.Name, AboveElastic) : level1.Name,
            Direction = plane.Direction.ToLoad(level1.Sign),
            Vertical = Force.FromNewtons(loads.Sum(load => load.Weight)),
            Horizontal = Force.FromNewtons(loads.Sum(load => load.Thrust)),
            Moment = Torque.FromNewtonMeters(loads.Sum(load => load.MomentAbout(0, bottom))),
            Inertia = [.. parts.OfType<InertiaPart>()],
            Level1Coefficient = level1.Coefficient,
            Level2Coefficient = full,
            Level2GroundCoefficient = level2?.Design.GroundCoefficient.SiValue,
            DisplacementHeight = Length.FromMeters(plane.Structure.DeckLevel - bottom),
            MayYield = level2 is not null && IsAmple(level2),
        };

        // All the loads of a body take the coefficients of one of its carriers.
        InertiaPart? Body(Text name, Carrier typical, Func<Carrier, bool> belongs) =>
            Part(name, load => belongs(load.Carrier) ? load.Inertia : 0) is not InertiaPart part ? null : part with
            {
                Level1Coefficient = level1.DynamicOnFoundation?.On(typical),
                Level2Coefficient = shaking?.On(typical) is double raised && raised > full ? raised : null,
                Level2Cap = shaking?.On(typical) is double limit && limit < full ? limit : null,
            };

        InertiaPart? InGround(Text name, Func<Load, double> weightOf) =>
            Part(name, weightOf) is InertiaPart part ? part with { MovesWithGround = true } : null;

        InertiaPart? Part(Text name, Func<Load, double> weightOf)
        {
            double weight = loads.Sum(weightOf);
            return weight <= 0 ? null : new InertiaPart
            {
                Name = name,
                Weight = Force.FromNewtons(weight),
                Height = Length.FromMeters(loads.Sum(load => weightOf(load) * (load.Level - bottom)) / weight),
            };
        }
    }
}
