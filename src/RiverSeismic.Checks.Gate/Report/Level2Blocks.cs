using RiverSeismic.FrameFem;
using RiverSeismic.Spectra;

namespace RiverSeismic.Checks.Gate;

/// <summary>The report's chapter on the ductility method in one direction.</summary>
internal static class Level2Blocks
{
    public static IEnumerable<Block> Of(GateResponse response, DirectionResponse direction)
    {
        Level2Case[] cases = [.. direction.Level2.SelectMany(motion => motion.Cases)];
        Level2Case[] governing = [.. cases.GroupBy(result => result.Motion).Select(motion => motion.MaxBy(Usage)!)];
        Level2Case worst = governing.MaxBy(Usage)!;
        yield return new Paragraph(new Text(
            "Under the permanent loads, the seismic coefficient is raised until the columns or a pier reach their ultimate state. "
                + "Each hinge yields at the moment that its axial force allows. Every case is listed, and the worst shown in full.",
            "常時荷重を作用させた状態で水平震度を漸増させ、門柱または堰柱が終局に達するまで解析する。塑性ヒンジの降伏曲げモーメントは軸力に応じて変化させる。"
                + "全ケースの結果を表に示し、最も厳しいケースについて詳細を示す。"));
        yield return Outcomes(cases);
        foreach (Block block in Model(worst).Concat(Pushover(worst)))
        {
            yield return block;
        }

        foreach (Level2Case result in governing)
        {
            Text name = Text.Join(result.Motion.ToText(), result.Name);
            Traced?[] values =
            [
                result.Coefficient,
                result.Ductility?.ResidualDisplacement,
                result.Ductility?.AllowableResidual,
                result.OtherCapacityCoefficient,
                result.Design.PassedOn,
                result.Design.FoundationCap,
            ];
            yield return response.Motions[result.Motion].ToCoefficientChart(result.Vibration.Period);
            yield return new Calculation(new Text("Response", "応答の算定").With(name), [.. values.OfType<Traced>()]);
            foreach (LaterPier pier in result.Design.LaterPiers)
            {
                yield return new Calculation(
                    new Text("A pier that yields later", "続いて降伏する堰柱").With(Text.Join(pier.Foot.Name, name)),
                    pier.Coefficient,
                    pier.Ductility.ResidualDisplacement);
            }

            IEnumerable<MemberForces> slab =
                result.Design.SlabStates.SelectMany(state => state.Forces).Where(forces => forces.Member == GateMember.Slab);
            if (result.ElasticPierForces.Concat(slab).ToArray() is { Length: > 0 } elastic)
            {
                yield return GateChapters.ForcesTable(
                    new Text("Forces in the members that stay elastic", "弾性範囲にとどめる部材の断面力").With(name), elastic);
            }
        }

        if (worst.Design.SlabStates is [FrameState first, ..])
        {
            yield return FrameDrawings.Moments(
                new Text("Bending moments for the slab's check", "床版照査時の曲げモーメント図").With(worst.Name), first.State);
        }
    }

    private static double Usage(Level2Case result) => result.Coefficient.SiValue / result.CapacityCoefficient.SiValue;

    private static Table Outcomes(Level2Case[] cases) => new(
        new Text("Outcomes of the pushovers", "プッシュオーバー解析の結果"),
        Column.Of(new Text("Case", "ケース"), cases.Select(result => Text.Join(result.Motion.ToText(), result.Name))),
        Column.Of(new Text("Outcome", "判定"), cases.Select(OutcomeText.Of)),
        Column.Of("T", Units.Second, cases.Select(result => result.Vibration.Period.Value)),
        Column.Of("k_ha", Units.None, cases.Select(result => result.CapacityCoefficient.Value)),
        Column.Of("δ_y", Units.Millimeter, cases.Select(result => result.Ductility?.YieldDisplacement.Value)),
        Column.Of("δ_u", Units.Millimeter, cases.Select(result => result.Ductility?.UltimateDisplacement.Value)),
        Column.Of("k_h", Units.None, cases.Select(result => result.Coefficient.Value)),
        Column.Of("δ_R", Units.Millimeter, cases.Select(result => result.Ductility?.ResidualDisplacement.Value)));

    private static IEnumerable<Block> Model(Level2Case result)
    {
        PlacedHinge[] hinges = [.. result.Path.Frame.Hinges];
        yield return new Table(
            new Text("Plastic hinges of one member, under the permanent loads", "塑性回転バネ（部材1本あたり、常時軸力）").With(result.Motion.ToText()),
            Column.Of(new Text("Hinge", "位置"), hinges.Select(hinge => hinge.Probe.Name)),
            Column.Of("N", Units.Kilonewton, hinges.Select(hinge => Force.FromNewtons(hinge.Law.PermanentAxial / hinge.Law.Section.Count))),
            Column.Of("L_p", Units.Meter, hinges.Select(hinge => hinge.Law.Hinge.Length.Value)),
            Column.Of("M_y", Units.KilonewtonMeter, hinges.Select(hinge => hinge.Law.Hinge.YieldMoment.Value)),
            Column.Of("θ_y", Units.Radian, hinges.Select(hinge => hinge.Law.Hinge.YieldRotation.Value)),
            Column.Of("θ_u", Units.Radian, hinges.Select(hinge => hinge.Law.Hinge.UltimateRotation.Value)));
        foreach (PlasticHinge hinge in result.Hinges.DistinctBy(hinge => hinge.Member))
        {
            yield return new Calculation(new Text("Plastic hinge", "塑性回転バネ").With(hinge.Name), hinge.YieldMoment, hinge.UltimateRotation);
            yield return hinge.Relation.ToChart(new Text("Moment and curvature", "M-φ関係").With(hinge.Name));
        }

        yield return Level1Blocks.Modes(result.Vibration, Text.Join(result.Motion.ToText(), result.Position.ToText()));
        yield return new Calculation(
            new Text("Period with the yield stiffness", "降伏剛性による固有周期"), result.Vibration.Period, result.Vibration.StaticPeriod);
    }

    private static IEnumerable<Block> Pushover(Level2Case result)
    {
        PushPath path = result.Path;
        double Millimeters(PushPoint point) => 1e3 * path.Drift(point, result.DriftOf);
        PushPoint[] yields = [.. path.Events.Where(found => found.Kind == PushEventKind.Yield).Select(found => found.Point)];
        double strength = result.CapacityCoefficient;
        var curves = new List<Curve>
        {
            new(new Text("Pushover", "プッシュオーバー解析"), path.Points.Select(Millimeters), path.Points.Select(point => point.Coefficient)),
            new(
                new Text("A hinge yields", "塑性ヒンジの降伏"),
                yields.Select(Millimeters),
                yields.Select(point => point.Coefficient),
                CurveStyle.Points),
        };
        if (result.Ductility is GateDuctility ductility)
        {
            (double yield, double ultimate) = (1e3 * ductility.YieldDisplacement.SiValue, 1e3 * ductility.UltimateDisplacement.SiValue);
            curves.Add(new Curve(new Text("Idealised", "完全弾塑性モデル"), [0, yield, ultimate], [0, strength, strength], CurveStyle.Dashed));
        }
        else
        {
            curves.Add(Curve.Marker(new Text("Capacity", "地震時保有水平耐力"), Millimeters(path.Capacity!.Event.Point), strength));
        }

        yield return new Chart(
            new Text("Seismic coefficient and drift", "水平震度-水平変位関係").With(result.Name),
            new ChartAxis(new Text("Drift", "水平変位").With(result.YieldingMember.ToText()), Units.Millimeter),
            new ChartAxis(new Text("Seismic coefficient", "水平震度"), Units.None),
            [.. curves.Where(curve => curve.X.Count > 0)]);
        if (result.Yields is { Count: > 0 } order)
        {
            yield return new Table(
                new Text("Order of yielding", "塑性ヒンジの形成順序"),
                Column.Of(new Text("Hinge", "位置"), order.Select(each => each.Name)),
                Column.Of("k_h", Units.None, order.Select(each => each.Coefficient)),
                Column.Of("δ", Units.Millimeter, order.Select(each => each.Displacement)));
        }

        MemberForces critical = result.CriticalShear;
        MemberSection section = critical.Probe.Section;
        yield return GateChapters.ForcesTable(new Text("Forces at k_ha", "k_ha における断面力"), result.ForcesAtCapacity);
        yield return new Calculation(
            new Text("Failure mode", "破壊形態の判定").With(Text.Join(critical.Name, OutcomeText.Of(result))),
            Traced.Computed(
                "S",
                Force.FromNewtons(Math.Abs(critical.Si.Shear) / critical.Count),
                Clauses.Equation("2.6.1"),
                new Text("Shear of one member", "部材1本のせん断力")),
            section.ShearCapacity(critical.Si.Sign, result.Motion).Total,
            section.ShearCapacity(critical.Si.Sign, null).Total);
        IEnumerable<(Force, Torque)> acting = result.ForcesAtCapacity
            .Where(forces => forces.Probe.Section == section && forces.Probe.Station != Station.Span)
            .Select(forces => (forces.Axial / forces.Count, Torque.FromNewtonMeters(Math.Abs(forces.Si.Moment) / forces.Count)));
        yield return section.Section.Interaction(section.Bending(critical.Si.Sign, result.Motion))
            .ToChart(new Text("Axial force and moment at k_ha", "k_ha における N-M 関係").With(result.YieldingMember.ToText()), [.. acting]);
        HashSet<Element> yielded = [.. path.Events.Select(found => found.Hinge?.Element).OfType<Element>()];
        yield return FrameDrawings.Deformed(
            new Text("Deformed shape at the end of the pushover, with the yielded hinges", "解析終了時の変形図および降伏した塑性ヒンジ"),
            path.Points[^1].State,
            new FrameDrawingOptions { RoleOf = element => yielded.Contains(element) ? ShapeRole.Yielded : null });
    }
}
