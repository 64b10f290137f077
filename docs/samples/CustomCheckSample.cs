using RiverSeismic.Checks.Gate;

namespace RiverSeismic.Samples;

/// <summary>A check of your own, with its own traced formula, in the same report as the standard ones.</summary>
internal sealed class CustomCheckSample : ISample
{
    public string Name => "custom-check";

    public string Usage => "[--out DIR]";

    public string Summary => "Adds an office's own rule to the standard ones, and writes the report.";

    public void Run(Arguments arguments)
    {
        GateResponse response = GateAnalysis.Run(SmallGate.Structure, SmallGate.Site, SmallGate.Options);
        CheckReport report = GateRules.Standard.Add(OfficeRules.HoistTilt).Evaluate(response);
        SampleReport.Publish(report, Name, arguments);
    }
}

/// <summary>The design rules of an imagined consultancy.</summary>
public static class OfficeRules
{
    private static readonly Citation Clause = new(new Text("Office standard (an example)", "社内基準（例）"), "4.2");

    /// <summary>After level 2-2 the hoist must stand within 1/300 of upright.</summary>
    public static Rule<GateResponse> HoistTilt { get; } = Rule
        .ForEach<GateResponse>("office.hoist-tilt", response =>
        [
            CheckTilt(response.Flow.Level22.ResidualDisplacement, response.Structure.Columns.Height)
                .At("flow", new Text("Flow direction", "水流方向")),
            CheckTilt(response.Transverse.Level22.ResidualDisplacement, response.Structure.Columns.Height)
                .At("transverse", new Text("Transverse direction", "水流直角方向")),
        ])
        .Titled("Residual tilt of the hoist", "巻上げ機の残留傾斜")
        .Citing(Clause);

    /// <summary>The check alone. All of the displacement is put down to the columns, which is on the safe side.</summary>
    public static Check CheckTilt(Traced<Length> residual, Length columnHeight)
    {
        Traced<Length> height = Traced.Input("h_c", columnHeight, new Text("Height of the columns", "門柱の高さ"));
        Traced<Angle> tilt = Traced.Formula("θ", Term.Atan(residual / height), Units.Radian, Clause, new Text("Tilt", "傾斜角"));
        Traced<Angle> limit = Traced.Constant("θ_a", Angle.FromRadians(1.0 / 300), Clause, new Text("Allowable tilt", "許容傾斜角"));
        return Check.AtMost(tilt, limit);
    }
}
