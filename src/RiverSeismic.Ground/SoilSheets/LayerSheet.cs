namespace RiverSeismic.Ground;

/// <summary>Reads a table of layers.</summary>
internal static class LayerSheet
{
    // Each depth is typed to the centimetre, so two of them can differ from a thickness by one.
    private const double Rounding = 0.0101;

    public static SoilRows<SoilLayer> Read(TextFile file)
    {
        var sheet =
            new Sheet(file, [SheetColumn.SoilName, SheetColumn.Kind], [SheetColumn.Thickness, SheetColumn.Bottom, SheetColumn.Depth]);
        var layers = new List<SoilLayer>();
        var interbedded = new List<Text>();
        double top = 0;
        foreach (TextRow row in sheet.Rows())
        {
            string? name = sheet.Text(row, SheetColumn.SoilName) ?? sheet.Text(row, SheetColumn.Kind);
            string written = sheet.Text(row, SheetColumn.Kind) ?? name ?? "";
            SoilName soil = SoilName.Of(written) is { Kind: not null } classed ? classed : SoilName.Of(name ?? "");
            double thickness = ThicknessOf(sheet, row, top);
            if (soil.Kind is null)
            {
                throw sheet.Fault(
                    row, $"{TextFile.Quote(written)} shows no class of soil. In a column 土質区分 or kind, write sand, clay, gravel or rock.");
            }

            SoilLayer layer = LayerOf(sheet, row, soil, thickness) with { Name = name };
            Text label = Stratum.LabelOf(name, layers.Count + 1);
            sheet.Validate(row, faults => layer.Validate(faults, label.English));
            interbedded.AddRange(soil.IsInterbedded ? [label] : []);
            layers.Add(layer);
            top += thickness;
        }

        return new SoilRows<SoilLayer>(layers, [.. sheet.Warnings, .. SoilNameWarnings.Interbedded(interbedded)]);
    }

    private static double ThicknessOf(Sheet sheet, TextRow row, double top)
    {
        (double? ownTop, double? bottom) = PointSheets.SpanOf(sheet, row);
        double? thickness = sheet.Number(row, SheetColumn.Thickness);
        string above = Numbers.Format(top);
        if (ownTop is double start && Math.Abs(start - top) > Rounding)
        {
            throw sheet.Fault(row, $"The layer starts at {Numbers.Format(start)} m, but the layers above it end at {above} m.");
        }

        if (bottom is not double end)
        {
            return thickness ?? throw sheet.Fault(row, "The layer has neither a thickness nor a bottom depth.");
        }

        if (end <= top + SoilProfile.DepthTolerance)
        {
            throw sheet.Fault(row, $"The layer ends at {Numbers.Format(end)} m, which is not below its top at {above} m.");
        }

        return thickness is double given && Math.Abs(end - top - given) > Rounding
            ? throw sheet.Fault(row, $"The layer is {Numbers.Format(given)} m thick, but reaches from {above} to {Numbers.Format(end)} m.")
            : Numbers.RoundHalfUp(end - top, 9);
    }

    private static SoilLayer LayerOf(Sheet sheet, TextRow row, SoilName soil, double thickness)
    {
        T? Read<T>(SheetColumn column, Func<QuantityValue, T> create)
            where T : struct => sheet.Number(row, column) is double value ? create(value) : null;

        SpecificWeight? weight = Read(SheetColumn.UnitWeight, SpecificWeight.FromKilonewtonsPerCubicMeter)
            ?? Read(SheetColumn.Density, SpecificWeight.FromKilonewtonsPerCubicMeter);
        return new SoilLayer
        {
            Kind = soil.Kind!.Value,
            Thickness = Length.FromMeters(thickness),
            UnitWeight = weight ?? soil.UnitWeight(soil.Kind.Value),
            Estimated = weight is null ? SoilProperties.UnitWeight : SoilProperties.None,
            SubmergedUnitWeight = Read(SheetColumn.SubmergedWeight, SpecificWeight.FromKilonewtonsPerCubicMeter),
            NValue = sheet.Number(row, SheetColumn.NValue),
            ShearWaveVelocity = Read(SheetColumn.Velocity, Speed.FromMetersPerSecond),
            Cohesion = Read(SheetColumn.Cohesion, Pressure.FromKilonewtonsPerSquareMeter),
            FrictionAngle = Read(SheetColumn.Friction, Angle.FromDegrees),
            DeformationModulus = Read(SheetColumn.Modulus, Pressure.FromKilonewtonsPerSquareMeter),
            PoissonRatio = sheet.Number(row, SheetColumn.Poisson),
            Grading = PointSheets.GradingOf(sheet, row),
            IsAlluvial = IsAlluvial(sheet, row),
            IsUndated = string.IsNullOrEmpty(AgeOf(sheet, row)),
        };
    }

    private static string? AgeOf(Sheet sheet, TextRow row) => sheet.Text(row, SheetColumn.IsAlluvial) ?? sheet.Text(row, SheetColumn.Age);

    private static bool IsAlluvial(Sheet sheet, TextRow row)
    {
        string? text = AgeOf(sheet, row);
        return Spelling.Fold(text ?? "").TrimEnd('層', '世') switch
        {
            "" or "沖積" or "完新" or "盛土" or "埋土" or "現" or "alluvial" or "alluvium" or "holocene" or "fill" => true,
            "洪積" or "更新" or "第三紀" or "新第三紀" or "diluvial" or "diluvium" or "pleistocene" or "tertiary" => false,
            "true" or "yes" or "1" or "○" or "〇" when sheet.Has(SheetColumn.IsAlluvial) => true,
            "false" or "no" or "0" or "×" when sheet.Has(SheetColumn.IsAlluvial) => false,
            _ => throw sheet.Fault(row, $"The age is {TextFile.Quote(text)}; write 沖積 or 洪積 (alluvial or diluvial)."),
        };
    }
}
