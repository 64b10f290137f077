using RiverSeismic.Checks.SabouDam;

namespace RiverSeismic.Samples;

/// <summary>Repeats the paper's capacity check from its printed values, then verifies a space frame from its geometry.</summary>
internal sealed class SabouDamSample : ISample
{
    public string Name => "sabou-dam";

    public string Usage => "[--out DIR]";

    public string Summary => "Verifies a steel open-type sabo dam against a debris flow.";

    public void Run(Arguments arguments)
    {
        RepeatThePaper();
        Console.WriteLine(AssumedSabouDam.Dam.Remarks);
        SabouDamResponse response = SabouDamAnalysis.Run(AssumedSabouDam.Dam, AssumedSabouDam.Flow, AssumedSabouDam.Options);
        CompareCriteria();
        Console.WriteLine($"The direction with the least F_max / F_n is: {response.WorstDirection.Direction}.");
        Console.WriteLine();
        SampleReport.Publish(SabouDamRules.Standard.Evaluate(response), Name, arguments);
    }

    private static void RepeatThePaper()
    {
        CapacityCurve curve = CapacityCurve.FromValues(
            initialCapacity: ForcePerLength.FromKilonewtonsPerMeter(146.7),
            yieldCapacity: ForcePerLength.FromKilonewtonsPerMeter(253.8),
            maximumCapacity: ForcePerLength.FromKilonewtonsPerMeter(402.9),
            yieldDisplacement: Length.FromMillimeters(43.9),
            ultimateDisplacement: Length.FromMillimeters(663.1),
            hardeningRatio: 0.026);
        CapacityAssessment exact = CapacityAssessment.Of(curve);
        CapacityAssessment rounded = CapacityAssessment.Of(curve, new CapacityOptions { RoundsAsPrinted = true });
        (string Name, string Printed, Func<CapacityAssessment, double> Value)[] rows =
        [
            ("α_y", "1.73", result => result.YieldFactor),
            ("α_max", "2.75", result => result.MaximumFactor),
            ("μ_u", "15.10", result => result.UltimateDuctility),
            ("μ_a", "5.70", result => result.AllowableDuctility),
            ("β", "0.30", result => result.ReductionFactor),
            ("α_n", "1.20", result => result.RequiredFactor),
            ("F_n (kN/m)", "176.0", result => result.RequiredCapacity.Value.KilonewtonsPerMeter),
            ("largest α_e, on F_max", "9.2", result => result.LargestElasticFactor),
            ("largest α_e, on F_y", "-", result => result.LargestElasticFactorOnYield),
            ("least δ_a (mm)", "68.5", result => result.LeastAllowableDisplacement!.Value.Millimeters),
            ("greatest δ_a (mm)", "336.7", result => result.GreatestAllowableDisplacement!.Value.Millimeters),
        ];
        Console.WriteLine("The paper's table 1, from its printed curve: F_0 146.7, F_y 253.8, F_max 402.9 kN/m; δ_y 43.9, δ_u 663.1 mm");
        Console.WriteLine($"{"",-24}{"printed",10}{"its rounding",14}{"unrounded",12}");
        foreach ((string name, string printed, Func<CapacityAssessment, double> value) in rows)
        {
            Console.WriteLine($"{name,-24}{printed,10}{Numbers.Format(value(rounded)),14}{Numbers.Format(value(exact)),12}");
        }

        foreach (Check check in SabouDamRules.Capacity.Evaluate(exact).Checks)
        {
            Console.WriteLine(check);
        }

        Console.WriteLine();
    }

    private static void CompareCriteria()
    {
        UltimateCriterion[] criteria =
        [
            AssumedSabouDam.Options.Ultimate,
            UltimateCriterion.HingeRotation(gaugeLength: Length.FromMillimeters(800)),
            UltimateCriterion.Drift(663.1 / 8000),
        ];
        Console.WriteLine("The ultimate criterion decides the ductility. The report uses the first; the last is the paper's δ_u.");
        Console.WriteLine($"{"head-on; kN/m and mm",-40}{"F_0",8}{"F_y",8}{"F_max",8}{"δ_y",8}{"δ_u",8}{"F_n",8}{"α_e,max",8}");
        foreach (UltimateCriterion criterion in criteria)
        {
            SabouDamOptions options = AssumedSabouDam.Options with { Ultimate = criterion };
            DamPushover pushover = SabouDamAnalysis.Push(AssumedSabouDam.Dam, AssumedSabouDam.Flow, options);
            if (pushover.Assessment is not { Curve: var curve } result)
            {
                Console.WriteLine($"{criterion,-40}{pushover.Ending}");
                continue;
            }

            Traced[] values =
            [
                curve.InitialCapacity, curve.YieldCapacity, curve.MaximumCapacity, curve.YieldDisplacement, curve.UltimateDisplacement,
                result.RequiredCapacity, result.LargestElasticFactor,
            ];
            IEnumerable<string> cells = values.Select(value => Numbers.Format(value.SiValue / value.Unit.SiFactor).PadLeft(8));
            Console.WriteLine($"{criterion,-40}{string.Concat(cells)}");
        }
    }
}
