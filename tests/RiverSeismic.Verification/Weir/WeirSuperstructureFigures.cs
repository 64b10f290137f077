using RiverSeismic.Checks.Gate;
using RiverSeismic.Ground;
using RiverSeismic.Samples;

namespace RiverSeismic.Verification;

/// <summary>The Note's weir from its description: periods, level 1 forces, pushovers and verdicts.</summary>
public class WeirSuperstructureFigures
{
    private static readonly Figures Note = Figures.WeirSuperstructure;

    // The reference derives the columns' strength from their reconstructed bars, where the sample gives the printed springs.
    private static readonly GateStructure Described = NoteWeir.Structure with
    {
        Columns = NoteWeir.Structure.Columns with { GivenFlow = null, GivenTransverse = null },
    };

    private static readonly Lazy<GateResponse> Weir = new(() => Analyse(Described));
    private static readonly Lazy<CheckReport> Report = new(() => GateRules.Standard.Evaluate(Weir.Value));

    // The Note's level 1 tables are member-end forces, which leave out the weight lumped at the foot of each member.
    private static readonly Lazy<GateResponse> WithoutFootWeights = new(() =>
    {
        var weir = Described;
        return Analyse(weir with
        {
            Performance = GatePerformance.Performance1,
            Piers = [weir.Piers[0] with { Weights = [.. weir.Piers[0].Weights.Skip(1)] }],
            Attachments = [.. weir.Attachments, .. weir.Columns.FlowOffsets.Select(x => new Attachment
            {
                Name = "Feet of the columns",
                Weight = 2 * weir.Columns.Weights[0].Weight,
                Level = weir.Piers[0].Height,
                Position = new Point2(x, Length.Zero),
                AttachedTo = AttachedTo.Pier,
            })],
            Columns = weir.Columns with { Weights = [.. weir.Columns.Weights.Skip(1)] },
        });
    });

    // The columns are given weaker hinges until they yield at the printed 1.13, and the period is one at which k_h0 is the printed 1.56.
    private static readonly Lazy<GateResponse> AtPrintedCoefficients = new(() =>
    {
        var (weir, response) = (Described, Weir.Value);
        var options = NoteWeir.Options with { GivenFlow = new() { Level2Period = Duration.FromSeconds(0.336) } };
        for (var pass = 0; pass < 2; pass++)
        {
            var result = response.Flow.Level21.Cases[0];
            var hinges = result.Hinges.Where(hinge => hinge.Member == GateMember.Column).Select(hinge => new HingeConstants
            {
                YieldMoment = hinge.YieldMoment.Value * (1.13 / result.CapacityCoefficient.Value),
                YieldRotation = hinge.YieldRotation,
            }).ToArray();
            var columns = weir.Columns with { GivenFlow = new() { Foot = hinges[0], Head = hinges[1] } };
            response = GateAnalysis.Run(weir with { Columns = columns }, NoteFoundation.Site, options);
        }

        return response;
    });

    public static TheoryData<string> Directions => ["flow", "transverse"];

    [Theory]
    [MemberData(nameof(Directions))]
    public void Periods_and_the_level_1_coefficient(string name)
    {
        var direction = Of(Weir.Value, name);
        for (var mode = 0; mode < 3; mode++)
        {
            Note.Match($"{name}.L1.period.{mode + 1}", direction.Level1[0].Vibration.Modes.Modes[mode].Period.Seconds);
            Note.Match($"{name}.L2.period.{mode + 1}", direction.Level21.Cases[0].Vibration.Modes.Modes[mode].Period.Seconds);
        }

        Note.Match($"{name}.L1.kh", direction.Level1[0].Coefficient.Value);
    }

    [Fact]
    public void Water_loads()
    {
        var loads = Report.Value.Chapters.SelectMany(chapter => chapter.Blocks).OfType<Table>()
            .First(table => table.Title.English.StartsWith("Loads: Flow", StringComparison.Ordinal));
        double Cell(string row, string column) => loads.Columns.Single(each => each.Heading.English == column)
            .Numbers[loads.Columns[0].Texts.ToList().FindIndex(text => text.English == row)].Value;
        static Traced<Length> M(double meters) => Traced.Input("h", Length.FromMeters(meters));
        var water = Traced.Input("γ_w", Described.Water.UnitWeight);
        double Thrust(double depth) => WaterPressure.Thrust(M(0), M(depth), M(54.7), water).Force.Value.Kilonewtons;

        Note.Match("flow.added-water-weight", Cell("Added mass of water", "Weight with inertia"));
        Figures.WeirFoundation.Match("loads.gate_share", Cell("Gate", "Vertical"));
        Note.Match("flow.hydrostatic", Thrust(6) - Thrust(0.7));
        Near.Relative(
            Thrust(6) - Thrust(0.7) + (9.81 * 5.3 * 15 * 3.7), Cell("Hydrostatic pressure", "Horizontal"), 1e-9, "with the slab's face");
    }

    [Theory]
    [MemberData(nameof(Directions))]
    public void Level_1_forces(string name)
    {
        var forces = Of(WithoutFootWeights.Value, name).Level1.Single(result => result.Sign > 0).Forces;
        var columns = forces.Where(each => each.Member == GateMember.Column).ToArray();
        var beam = forces.Where(each => each.Member == GateMember.Beam).ToArray();
        void Match(string point, MemberForces at)
        {
            Note.Match($"{name}.L1.force.{point}.M", Math.Abs(at.Moment.KilonewtonMeters));
            Note.Match($"{name}.L1.force.{point}.S", Math.Abs(at.Shear.Kilonewtons));
            Note.Match($"{name}.L1.force.{point}.N", at.Axial.Kilonewtons);
        }

        Match("G", forces.Single(each => each.Member == GateMember.Pier));
        foreach (var (point, at) in "ABCD".Zip(columns))
        {
            Match(point.ToString(), at);
        }

        Match("E", beam[^1]);

        // The Note's check point F is only in a missing drawing, so its moment and shear cannot be reproduced.
        Note.Match($"{name}.L1.force.F.N", beam[^1].Axial.Kilonewtons);
    }

    [Theory]
    [MemberData(nameof(Directions))]
    public void The_weight_on_the_foundation(string name) => Figures.WeirFoundation.Match(
        $"loads.{name}.V", Weir.Value.Foundation.Level1.First(each => each.Case.Id == name).Case.Vertical.Kilonewtons);

    [Theory]
    [MemberData(nameof(Directions))]
    public void Hinge_lengths(string name)
    {
        var hinges = Downstream(name).Hinges;
        var pier = hinges.Single(hinge => hinge.Member == GateMember.Pier);

        Note.Match($"{name}.column.Lp", hinges.First(hinge => hinge.Member == GateMember.Column).Length.Value.Meters);
        Note.Match($"{name}.pier.hc", pier.ShearSpan.Value.Meters);
        Note.Match($"{name}.pier.Lp", pier.Length.Value.Meters);
    }

    [Theory]
    [MemberData(nameof(Directions))]
    public void The_pier_spring_from_its_reconstructed_section(string name)
    {
        var pier = Described.Piers[0];
        var derived =
            pier with { GivenFlow = pier.GivenFlow with { Foot = null }, GivenTransverse = pier.GivenTransverse with { Foot = null } };
        var hinge = Of(
            Analyse(Described with { Piers = [derived] }),
            name).Level21.Cases[0].Hinges.Single(each => each.Member == GateMember.Pier);

        Near.Relative(Note[$"{name}.pier.My"].Recomputed.GetValue<double>(), hinge.YieldMoment.Value.KilonewtonMeters, 0.01, "M_y");
        Note.Match($"{name}.pier.theta_y", hinge.YieldRotation.Value.Radians);
    }

    [Fact]
    public void Pushover_along_the_flow()
    {
        var result = Downstream("flow");
        var ductility = result.Ductility;

        Note.Match("flow.hinge_order", string.Concat(result.Yields.Select(hinge => Letter(hinge.Name))));
        Note.Match("flow.k_hy0", result.Yields[0].Coefficient);
        Note.Match("flow.k_hu", result.CapacityCoefficient.Value);
        Note.Match("flow.delta_y0", result.Yields[0].Displacement.Meters);
        Note.Match("flow.delta_y", ductility.YieldDisplacement.Value.Meters);
        Note.Match("flow.delta_u", ductility.UltimateDisplacement.Value.Meters);
        Note.Match("flow.delta_u.hinge", Letter(ductility.UltimateHinge));
        Note.Match("flow.gate_angle", GateClearance.ByGuideline(Described.Gate.FlowGuide).Value.Radians);
    }

    [Fact]
    public void The_sample_with_the_printed_springs_reaches_the_printed_capacities()
    {
        var response = Analyse(NoteWeir.Structure);

        foreach (var (id, direction) in new[] { ("flow.k_hu", response.Flow), ("transverse.k_ha", response.Transverse) })
        {
            var capacity = direction.Level22.Governing.CapacityCoefficient.Value;
            Near.Absolute(Note[id].Printed.GetValue<double>(), capacity, Note[id].Tolerance.Value, id);
        }
    }

    [Fact]
    public void The_sample_passes_with_the_printed_pier_hinge_and_fails_with_the_derived_one()
    {
        static Check Capacity(GateStructure weir) => GateRules.Standard.Evaluate(Analyse(weir))["gate.capacity.transverse.l2-2"];

        var (printed, derived) = (Capacity(NoteWeir.Structure), Capacity(NoteWeir.WithDerivedPierHinge));

        Assert.Equal((Verdict.Pass, Verdict.Fail), (printed.Verdict, derived.Verdict));
        Near.Absolute(1.218, derived.Ratio.Value, 0.001);
    }

    [Fact]
    public void The_weir_needs_no_time_history_as_in_the_note()
    {
        Assert.False(Weir.Value.Flow.NeedsDynamicAnalysis || Weir.Value.Transverse.NeedsDynamicAnalysis);
        Near.Absolute(0.37, Report.Value.Values.Where(value => value.Symbol == "m_h").Max(value => value.SiValue), 0.005);
    }

    [Fact]
    public void Pushover_across_the_flow()
    {
        var result = Downstream("transverse");

        Note.Match("transverse.hinge_order", string.Concat(result.Yields.Select(hinge => Letter(hinge.Name))));
        Note.Match("transverse.k_ha", result.CapacityCoefficient.Value);
        Note.Match("transverse.delta_y", result.Ductility.YieldDisplacement.Value.Meters);
        Note.Match("transverse.delta_u", result.Ductility.UltimateDisplacement.Value.Meters);
        Note.Match("transverse.gate_angle", GateClearance.OfTiltedPiers(Described.Gate.TransverseGuide).Value.Radians);
        Note.Match("transverse.beam_ok", Passes("gate.moment.beam.transverse.l2-2") && Passes("gate.shear.beam.transverse.l2-2"));
    }

    [Theory]
    [MemberData(nameof(Directions))]
    public void Forces_at_the_capacity(string name)
    {
        var result = Downstream(name);
        var beam = result.ForcesAtCapacity.Where(each => each.Member == GateMember.Beam).ToArray();
        double Moment(int index) => Math.Abs(beam[index].Moment.KilonewtonMeters);

        foreach (var hinge in result.ForcesAtCapacity.Where(each => each.Member == GateMember.Column))
        {
            Note.Match($"{name}.hinge_shear.{Letter(hinge.Name)}", hinge.Shear.Kilonewtons);
        }

        Note.Match($"{name}.governing_member", result.YieldingMember == GateMember.Column ? "column" : "pier");
        Note.Match($"{name}.delta_Ra", result.Ductility.AllowableResidual.Value.Meters);
        Note.Match($"{name}.beam.demand.N.tension", -beam[0].Axial.Kilonewtons);
        Note.Match($"{name}.beam.demand.N.compression", beam[^1].Axial.Kilonewtons);
        Note.Match($"{name}.beam.demand.S", beam.Max(each => Math.Abs(each.Shear.Kilonewtons)));
        Note.Match($"{name}.beam.demand.M.802", Moment(0));
        Note.Match($"{name}.beam.demand.M.401-right", Moment(beam.Length / 2));
        if (name == "flow")
        {
            Note.Match("flow.beam.demand.M.401-left", Moment((beam.Length / 2) - 1));
            Note.Match("flow.beam.demand.M.804.2-1", Moment(beam.Length - 1));
            Note.Match(
                "flow.beam.demand.M.804.2-2",
                Math.Abs(Downstream(name, "2-2").ForcesAtCapacity.Last(each => each.Member == GateMember.Beam).Moment.KilonewtonMeters));
        }
    }

    /// <summary>A stage: the Note's k_ha of 1.13 comes from columns that are 3 % weaker, and its 1.56 from its own period.</summary>
    [Theory]
    [InlineData("2-1")]
    [InlineData("2-2")]
    public void The_pier_under_the_yielded_columns_at_the_printed_coefficients(string level)
    {
        var result = At(AtPrintedCoefficients.Value.Flow, level).Cases.Single(each => each.Sign > 0);
        var foot = result.ElasticPierForces.Single();

        Assert.Equal(level == "2-1" ? 0.85 : 1.56, result.ElasticCoefficient.Value);
        Note.Match($"flow.{level}.pier.V", foot.Axial.Kilonewtons);
        Note.Match($"flow.{level}.pier.H", foot.Shear.Kilonewtons);
        Note.Match($"flow.{level}.pier.M", foot.Moment.KilonewtonMeters);
        Note.Match($"flow.{level}.pier_ok", Passes($"gate.moment.pier.flow.l{level}") && Passes($"gate.shear.pier.flow.l{level}"));
    }

    [Theory]
    [InlineData("flow", "2-1")]
    [InlineData("flow", "2-2")]
    [InlineData("transverse", "2-1")]
    [InlineData("transverse", "2-2")]
    public void From_the_description_to_the_verdicts(string name, string level)
    {
        var result = Downstream(name, level);
        var (ductility, id) = (result.Ductility, $"{name}.{level}");

        Note.Match($"{id}.end-to-end.mu_a", ductility.Allowable.Value);
        Note.Match($"{id}.end-to-end.c_s", ductility.StructureFactor.Value);
        Note.Match($"{id}.end-to-end.kh_before_floor", ductility.StructureFactor.Value * result.ElasticCoefficient.Value);
        Note.Match($"{id}.end-to-end.mu_r", ductility.Response.Value);
        Note.Match($"{id}.end-to-end.delta_R_m", ductility.ResidualDisplacement.Value.Meters);
        Note.Match($"{id}.failure_mode", result.FailureMode == FailureMode.Flexure ? "flexure" : "shear");
        Note.Match($"{id}.strength_ok", Passes($"gate.capacity.{name}.l{level}"));
        Note.Match($"{id}.residual_ok", Passes($"gate.residual.{name}.l{level}"));
    }

    private static GateResponse Analyse(GateStructure weir) => GateAnalysis.Run(weir, NoteFoundation.Site, NoteWeir.Options);

    private static DirectionResponse Of(GateResponse response, string name) => name == "flow" ? response.Flow : response.Transverse;

    private static MotionResponse At(DirectionResponse direction, string level) => level == "2-1" ? direction.Level21 : direction.Level22;

    private static Level2Case Downstream(string name, string level = "2-1") =>
        At(Of(Weir.Value, name), level).Cases.Single(each => each.Sign > 0);

    private static bool Passes(string id) => Report.Value[id].Verdict == Verdict.Pass;

    private static string Letter(Text hinge) => hinge.English switch
    {
        "Column 1, head" => "A",
        "Column 1, foot" => "B",
        "Column 2, head" => "C",
        "Column 2, foot" => "D",
        _ => "E",
    };
}
