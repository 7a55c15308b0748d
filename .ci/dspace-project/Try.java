import com.lyncode.xoai.dataprovider.xml.XmlOutputContext;
import com.lyncode.xoai.dataprovider.xml.xoai.Element;
import com.lyncode.xoai.dataprovider.xml.xoai.Metadata;
import com.lyncode.xoai.util.XSLPipeline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.TransformerFactoryImpl;
import org.driversdk.dspace.DriverPlugin;

/** Prints one item in each format, with the libraries of the DSpace on the class path. */
class Try {
  public static void main(String[] args) throws Exception {
    Metadata tree = new Metadata();
    add(tree, "dc/title/none", "value", "<i>Tides</i> &eacute;");
    add(tree, "dc/contributor/author/none", "value", "Ann Harlow");
    add(tree, "bundles/bundle", "name", "ORIGINAL");
    add(tree, "bundles/bundle/bitstreams/bitstream", "url", "https://example.org/a.pdf");
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    XmlOutputContext context = XmlOutputContext.emptyContext(kept);
    new DriverPlugin().additionalMetadata(null, tree, null).write(context);
    context.getWriter().close();
    for (String prefix : List.of("oai_dc", "didl", "mods", "oai_openaire")) {
      String file = "/config/crosswalks/oai/metadataFormats/driver_" + prefix + ".xsl";
      StreamSource stylesheet = new StreamSource(DriverPlugin.class.getResourceAsStream(file));
      new XSLPipeline(new ByteArrayInputStream(kept.toByteArray()), true)
          .apply(new TransformerFactoryImpl().newTemplates(stylesheet))
          .getTransformed()
          .transferTo(System.out);
      System.out.println();
    }
  }

  private static void add(Metadata tree, String path, String name, String value) {
    List<Element> level = tree.getElement();
    Element element = null;
    for (String step : path.split("/", 0)) {
      element = level.stream().filter(known -> known.getName().equals(step)).findAny().orElse(null);
      if (element == null) {
        element = new Element();
        element.setName(step);
        level.add(element);
      }
      level = element.getElement();
    }
    Element.Field field = new Element.Field();
    field.setName(name);
    field.setValue(value);
    element.getField().add(field);
  }
}
