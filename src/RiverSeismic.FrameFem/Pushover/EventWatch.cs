namespace RiverSeismic.FrameFem;

/// <summary>The events that a pushover still waits for. Each has a ratio that reaches 1 when it happens.</summary>
internal sealed class EventWatch
{
    private readonly Corner[] corners;
    private readonly PushoverLimit?[] limits;

    public EventWatch(Structure structure, PushoverOptions options)
    {
        IEnumerable<Element> asked = options.Watched ?? structure.Model.Elements.Where(element => element is Hinge);
        Element[] watched = [.. asked.Select(structure.Model.Own).Distinct()];
        Watched = watched.ToHashSet();
        limits = [.. options.Limits];
        corners =
        [
            .. from element in watched
               let place = structure.PlaceOf(element)
               from gauge in place.Batch.Batch.Gauges(place.Index)
               select new Corner(element, place.Batch.Batch, gauge),
        ];
    }

    public HashSet<Element> Watched { get; }

    public int Count => corners.Length + limits.Length;

    /// <summary>Writes the ratios in the trial state. An event that has happened has a ratio of zero.</summary>
    public void Measure(EquilibriumPath path, Span<double> ratios)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            ratios[i] = corners[i].Ratio;
        }

        ModelState? state = null;
        for (int i = 0; i < limits.Length; i++)
        {
            ratios[corners.Length + i] = limits[i]?.Ratio(state ??= path.View()) ?? 0;
            if (double.IsNaN(ratios[corners.Length + i]))
            {
                string factor = Numbers.Format(state!.LoadFactor);
                throw new CalculationException($"The limit \"{limits[i]!.Name}\" is not a number at a load factor of {factor}.");
            }
        }
    }

    /// <summary>Records the events whose ratios have reached the threshold, and updates those ratios.</summary>
    public void Fire(ModelState state, double threshold, Span<double> ratios, List<PushoverEvent> events)
    {
        for (int i = 0; i < corners.Length; i++)
        {
            while (ratios[i] >= threshold)
            {
                events.Add(corners[i].Pass(state));
                ratios[i] = corners[i].Ratio;
            }
        }

        for (int i = 0; i < limits.Length; i++)
        {
            if (limits[i] is PushoverLimit limit && ratios[corners.Length + i] >= threshold)
            {
                events.Add(new PushoverEvent(limit.Name, state) { Limit = limit });
                (limits[i], ratios[corners.Length + i]) = (null, 0);
            }
        }
    }

    private sealed class Corner(Element element, ElementBatch batch, CornerGauge gauge)
    {
        private int passed;

        public double Ratio => passed < gauge.Corners.Length ? batch.Measure(gauge.Measure) / gauge.Corners[passed] : 0;

        public PushoverEvent Pass(ModelState state)
        {
            passed++;
            return new PushoverEvent(new Text($"{element.Name}, corner {passed}", $"{element.Name} 第{passed}折点"), state)
            {
                Element = element,
                Corner = passed,
                IsPositive = gauge.Corners[0] > 0,
                Position = gauge.Position,
            };
        }
    }
}
