namespace RiverSeismic.Sections;

/// <summary>A table of a standard: straight lines between its rows, and constant beyond its ends.</summary>
internal sealed class DesignTable(params (double Key, double Value)[] rows)
{
    public double FirstKey => rows[0].Key;

    public double LastKey => rows[^1].Key;

    public double At(double key)
    {
        if (key <= rows[0].Key)
        {
            return rows[0].Value;
        }

        for (int i = 1; i < rows.Length; i++)
        {
            if (key <= rows[i].Key)
            {
                double share = (key - rows[i - 1].Key) / (rows[i].Key - rows[i - 1].Key);
                return (rows[i - 1].Value * (1 - share)) + (rows[i].Value * share);
            }
        }

        return double.IsNaN(key) ? key : rows[^1].Value;
    }
}
