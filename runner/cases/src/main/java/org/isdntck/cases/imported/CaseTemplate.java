package org.isdntck.cases.imported;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.isdntck.inputs.TemplateWriter;

/** The template for test cases: a sheet of each kind. */
public final class CaseTemplate {
  private CaseTemplate() {}

  public static void write(Path file) throws IOException {
    List<TemplateWriter.Form> forms =
        new ArrayList<>(Layout.all().stream().map(Layout::form).toList());
    Collections.reverse(forms);
    TemplateWriter.write(
        file,
        List.of(
            "Put your cases in place of the worked rows, and delete the sheets and columns that you"
                + " do not need. Then run: isdn-tck run --data FILE --adapter-cmd YOUR-ADAPTER. Add"
                + " --acceptance to make your expected cells binding.",
            "A case is one row. Where it has a list (destination codes, routes, elements,"
                + " locations), give each item a row and repeat the case's name. A case that has no"
                + " list, plan or GVNS data of its own uses that of the case above.",
            "The reference checker judges every answer, so the expected cells may be blank. If one"
                + " contradicts the Recommendation, the report says that the sheet is wrong.",
            "Put commas between the items in a cell. Keep numbers as text, or the spreadsheet drops"
                + " their leading zeros. A sheet is known by its headings, so it may be renamed or"
                + " saved as CSV."),
        forms);
  }
}
