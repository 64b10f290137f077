using System.Text.Json.Nodes;
using Json.Schema;

namespace RiverSeismic.Sdk.Tests;

public class SchemaTests
{
    [Fact]
    public void The_export_follows_the_published_schema()
    {
        var schema = JsonSchema.FromFile(Path.Combine(Repository.Root, "docs", "report.schema.json"));
        var export = JsonNode.Parse(JsonReport.Render(WallReport.Make()));
        Assert.True(schema.Evaluate(export).IsValid);
        Assert.True(schema.Evaluate(JsonNode.Parse(JsonReport.Render(CulvertReport.Make()))).IsValid);
        Assert.True(schema.Evaluate(JsonNode.Parse(JsonReport.Render(CulvertReport.Make().Close("culvert.joints", "Elsewhere.")))).IsValid);

        export["checks"][0]["verdict"] = "fine";

        Assert.False(schema.Evaluate(export).IsValid);
    }
}
