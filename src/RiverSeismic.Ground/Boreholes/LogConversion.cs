namespace RiverSeismic.Ground;

/// <summary>Makes a soil profile of a borehole log, and says what it assumed.</summary>
internal sealed class LogConversion(BoreholeLog log, LogProfileOptions options)
{
    // Logs give depths to the centimetre.
    private const double Tolerance = 0.005;

    private readonly List<Warning> warnings = [.. log.Warnings];
    private readonly LogGaps gaps = new();
    private readonly LoggedLayer[] layers = [.. log.Layers.Where(layer => layer.Bottom > layer.Top)];

    private double Bottom => layers[^1].Bottom.Meters;

    public SoilProfile Run()
    {
        Validate();
        List<(LoggedLayer Layer, PenetrationTest Test)> tests = PlaceTests();
        foreach (double depth in log.BlankTests)
        {
            gaps.AddBlank(depth, LayerAt(depth));
        }

        ILookup<LoggedLayer, double> blows = tests.ToLookup(placed => placed.Layer, placed => placed.Test.NValue);
        SoilLayer[] made = [.. layers.Select(layer => Adjusted(layer, Make(layer, blows[layer], tests)))];
        Length water = options.WaterTableDepth ?? ShallowestWater();
        WarnOfLayers();
        return new SoilProfile(water, made)
        {
            SurfaceElevation = log.Elevation,
            EngineeringBaseDepth = options.EngineeringBaseDepth,
            PenetrationTests = [.. tests.Select(placed => placed.Test)],
            Samples = [.. log.Samples.Where(sample => sample.Depth.Meters <= Bottom), .. options.Samples],
            Warnings = [.. gaps.Joined(warnings)],
        };
    }

    private static double Overlap(LoggedLayer layer, double top, double bottom) =>
        Math.Max(0, Math.Min(bottom, layer.Bottom.Meters) - Math.Max(top, layer.Top.Meters));

    private static double ThicknessOf(LoggedLayer layer) => layer.Bottom.Meters - layer.Top.Meters;

    private static bool Covers(IEnumerable<(double Top, double Bottom)> spans, LoggedLayer layer) =>
        spans.Sum(span => Overlap(layer, span.Top, span.Bottom)) >= ThicknessOf(layer) * 0.999;

    private LoggedLayer? LayerAt(double depth) => Array.Find(layers, layer => depth < layer.Bottom.Meters);

    private void Validate()
    {
        var faults = new InputFaults($"The borehole log {log.Name}".TrimEnd());
        faults.Positive(options.LargestNValue, "the largest N value");
        faults.Given(options.Samples, nameof(options.Samples));
        faults.Require(
            options.WaterTableDepth is not null || log.WaterDepths.Count > 0,
            $"no water level is recorded. Give {nameof(options.WaterTableDepth)}.");
        if (faults.Given(options.Kinds, nameof(options.Kinds)))
        {
            foreach (int number in options.Kinds.Keys.Where(number => number < 1 || number > log.Layers.Count))
            {
                faults.Add($"{nameof(options.Kinds)} names layer {number}; the layers are numbered from 1 to {log.Layers.Count}.");
            }

            foreach (LoggedLayer layer in layers.Where(layer => KindOf(layer) is null))
            {
                faults.Add($"the name of {layer.Label} shows no class of soil. Give it in {nameof(options.Kinds)}.");
            }
        }

        faults.ThrowIfAny();
    }

    private SoilKind? KindOf(LoggedLayer layer) =>
        options.Kinds.TryGetValue(layer.Number, out SoilKind given) ? given : layer.Kind ?? options.UnclassedKind;

    private List<(LoggedLayer Layer, PenetrationTest Test)> PlaceTests()
    {
        var placed = new List<(LoggedLayer, PenetrationTest)>();
        int index = 0;
        foreach (LoggedTest test in log.Tests.OrderBy(test => test.Middle))
        {
            // A test that did not advance is a refusal; one whose advance nobody wrote down tells nothing.
            double? blows = test.NValue ?? (test.Penetration is null ? null : options.LargestNValue);
            if (blows is null || test.StartDepth.Meters > Bottom + Tolerance)
            {
                gaps.AddUnused(test.StartDepth.Meters, LayerAt(test.StartDepth.Meters));
                continue;
            }

            double depth = Math.Min(test.Middle, Bottom);
            while (index < layers.Length - 1 && depth + SoilProfile.DepthTolerance >= layers[index].Bottom.Meters)
            {
                index++;
            }

            double capped = Math.Min(blows.Value, options.LargestNValue);
            placed.Add((layers[index], new PenetrationTest { Depth = Length.FromMeters(depth), NValue = capped }));
        }

        return placed;
    }

    private SoilLayer Make(LoggedLayer layer, IEnumerable<double> ownBlows, List<(LoggedLayer Layer, PenetrationTest Test)> tests)
    {
        SoilKind kind = KindOf(layer)!.Value;
        double? own = ownBlows.Select(blows => (double?)blows).Average();
        double? borrowed = own is null && kind != SoilKind.Rock ? NearestNValue(layer, tests) : null;
        bool isOlder = Covers(log.OlderGround, layer);
        return new SoilLayer
        {
            Name = layer.FullName,
            Kind = kind,
            Thickness = Length.FromMeters(ThicknessOf(layer)),
            UnitWeight = layer.Soil.UnitWeight(kind),
            NValue = own ?? borrowed,
            ShearWaveVelocity = MeasuredVelocity(layer),
            IsAlluvial = !isOlder,
            IsUndated = !isOlder && !Covers(log.HoloceneGround, layer),
            Estimated = SoilProperties.UnitWeight | (borrowed is null ? SoilProperties.None : SoilProperties.NValue),
        };
    }

    // The lower of the tests just above and just below, so that a thin loose layer does not take the N of a dense neighbour.
    private static double? NearestNValue(LoggedLayer layer, List<(LoggedLayer Layer, PenetrationTest Test)> tests)
    {
        double? above = tests.FindLast(placed => placed.Layer.Number < layer.Number).Test?.NValue;
        double? below = tests.Find(placed => placed.Layer.Number > layer.Number).Test?.NValue;
        return new[] { above, below }.Min();
    }

    // The velocity that gives the measured travel time, where the logging covers the whole layer once.
    private Speed? MeasuredVelocity(LoggedLayer layer)
    {
        double covered = log.Velocities.Sum(span => Overlap(layer, span.Top, span.Bottom));
        double time = log.Velocities.Sum(span => Overlap(layer, span.Top, span.Bottom) / span.Velocity);
        return time > 0 && Math.Abs(covered - ThicknessOf(layer)) < Tolerance ? Speed.FromMetersPerSecond(covered / time) : null;
    }

    private SoilLayer Adjusted(LoggedLayer logged, SoilLayer made)
    {
        SoilLayer layer = options.Adjust is null ? made : options.Adjust(logged, made);
        if (layer is null || Math.Abs(layer.Thickness.Meters - made.Thickness.Meters) > SoilProfile.DepthTolerance)
        {
            throw new InvalidInputException($"{nameof(options.Adjust)} must return {logged.Label} with its thickness unchanged.");
        }

        SoilProperties changed = (layer.NValue == made.NValue ? SoilProperties.None : SoilProperties.NValue)
            | (layer.UnitWeight.CompareTo(made.UnitWeight) == 0 ? SoilProperties.None : SoilProperties.UnitWeight);
        layer = layer with { Estimated = layer.Estimated & ~(changed & made.Estimated) };
        gaps.AddLayer(logged, made, layer);
        return layer;
    }

    private Length ShallowestWater()
    {
        double depth = Math.Max(0, log.WaterDepths.Min(reading => reading.Meters));
        if (log.WaterDepths.Any(reading => Math.Abs(reading.Meters - depth) > Tolerance))
        {
            string readings = string.Join(", ", log.WaterDepths.Select(reading => Numbers.Format(reading.Meters)));
            string used = Numbers.Format(depth);
            warnings.Add(Warning.Note("ground.log.water-table", new Text(
                $"Water was found at {readings} m. The water table is taken at {used} m, the shallowest depth in the ground.",
                $"孔内水位の記録は {readings} m である。地下水位は最も浅い {used} m とした。")));
        }

        return Length.FromMeters(depth);
    }

    private void WarnOfLayers()
    {
        LoggedLayer[] named = [.. layers.Where(layer => !options.Kinds.ContainsKey(layer.Number))];
        if (options.UnclassedKind is SoilKind assumed)
        {
            Text soil = SoilTable.NameOf(assumed);
            warnings.AddRange(SoilNameWarnings.About(
                named.Where(layer => layer.Kind is null).Select(layer => layer.Label),
                new Text($"{soil.English} is assumed where the name shows no class", $"土質名から区分できない土層は{soil.Japanese}と仮定した"))
                .Select(message => Warning.Assumption("ground.soil-name.unclassed", message)));
        }

        warnings.AddRange(SoilNameWarnings.Interbedded(named.Where(layer => layer.Soil.IsInterbedded).Select(layer => layer.Label)));
    }
}
