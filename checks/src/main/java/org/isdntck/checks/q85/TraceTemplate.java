package org.isdntck.checks.q85;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isdntck.api.q85.Flow;
import org.isdntck.api.q85.Mechanism;
import org.isdntck.core.shape.Defaults;
import org.isdntck.inputs.FlowRows;
import org.isdntck.inputs.TemplateWriter;
import org.isdntck.reference.q85.WholeCall;

/** The template for a recorded trace. */
public final class TraceTemplate {
  private TraceTemplate() {}

  /** Its worked rows are one call that the reference entities make through a transit network. */
  public static void write(Path file) throws IOException {
    List<TemplateWriter.Heading> headings =
        Stream.concat(
                Stream.of(
                    TemplateWriter.Heading.of(
                        "call", "Any name that the flows of one call share.")),
                FlowRows.headings().stream())
            .toList();
    List<Flow> call =
        WholeCall.play(WholeCall.example(Mechanism.B), Defaults.CALLING, "3001", List.of());
    TemplateWriter.write(
        file,
        List.of(
            "Put one flow in each row, in the order that they were sent, in place of the worked"
                + " rows. Then run: isdn-tck check gvns FILE",
            "Calls may be interleaved, and a trace may show only some of the relationships."),
        List.of(
            new TemplateWriter.Form(
                "Trace",
                "The recorded flows.",
                headings,
                call.stream().map(FlowRows::row).toList(),
                0)));
  }
}
