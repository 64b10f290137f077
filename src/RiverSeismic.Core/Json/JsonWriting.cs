using System.Buffers;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace RiverSeismic;

/// <summary>Writes the small pieces that recur throughout a stored report.</summary>
internal static class JsonWriting
{
    // The file is data and not a page, so Japanese and the signs of formulas stay readable.
    public static JsonWriterOptions Compact => new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Writes one value without line breaks, which keeps long curves and traces short.</summary>
    public static void OnOneLine(this Utf8JsonWriter json, string name, Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var compact = new Utf8JsonWriter(buffer, Compact))
        {
            write(compact);
        }

        json.WritePropertyName(name);
        json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
    }

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void List<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> write) =>
        json.OnOneLine(name, line =>
        {
            line.WriteStartArray();
            foreach (T item in items)
            {
                write(line, item);
            }

            line.WriteEndArray();
        });

    public static void NumberValue(this Utf8JsonWriter json, double? number)
    {
        if (number is not double given)
        {
            json.WriteNullValue();
        }
        else if (double.IsFinite(given))
        {
            json.WriteNumberValue(given);
        }
        else
        {
            json.WriteStringValue(given.ToString(CultureInfo.InvariantCulture));
        }
    }

    public static void Number(this Utf8JsonWriter json, string name, double? number)
    {
        json.WritePropertyName(name);
        json.NumberValue(number);
    }

    public static void Word<T>(this Utf8JsonWriter json, string name, T value)
        where T : struct, Enum => json.WriteString(name, JsonWords<T>.Of(value));

    public static void TextValue(this Utf8JsonWriter json, Text text)
    {
        json.WriteStartObject();
        json.WriteString("en", text.English);
        json.WriteString("ja", text.Japanese);
        json.WriteEndObject();
    }

    public static void Text(this Utf8JsonWriter json, string name, Text? text)
    {
        if (text is not null)
        {
            json.OnOneLine(name, line => line.TextValue(text));
        }
    }

    public static void Unit(this Utf8JsonWriter json, Unit unit)
    {
        json.WriteString("unit", unit.Symbol);
        json.WriteString("quantity", unit.Quantity);
    }

    public static void Citation(this Utf8JsonWriter json, Citation? citation)
    {
        if (citation is null)
        {
            json.WriteNull("citation");
            return;
        }

        json.WriteStartObject("citation");
        json.Text("source", citation.Source);
        json.Text("clause", citation.Clause);
        json.Word("basis", citation.Basis);
        json.WriteEndObject();
    }
}
