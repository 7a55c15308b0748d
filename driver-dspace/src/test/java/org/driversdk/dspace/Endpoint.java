package org.driversdk.dspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lyncode.xoai.dataprovider.xml.XmlOutputContext;
import com.lyncode.xoai.dataprovider.xml.xoai.Element;
import com.lyncode.xoai.dataprovider.xml.xoai.Metadata;
import com.lyncode.xoai.util.XSLPipeline;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.transform.Templates;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.TransformerFactoryImpl;
import org.driversdk.oai.FormatInfo;
import org.driversdk.oai.XmlNode;

/** The steps of DSpace's endpoint: a tree is kept as XML, and a stylesheet makes a format of it. */
final class Endpoint {
  private static final Map<FormatInfo, Templates> STYLESHEETS = new HashMap<>();

  private Endpoint() {}

  static Metadata tree(XmlNode xoai) {
    Metadata tree = new Metadata();
    xoai.children("element").forEach(child -> tree.getElement().add(element(child)));
    return tree;
  }

  private static Element element(XmlNode node) {
    Element element = new Element();
    element.setName(node.attribute("name"));
    node.children("element").forEach(child -> element.getElement().add(element(child)));
    node.children("field")
        .forEach(
            field -> element.getField().add(XoaiTree.field(field.attribute("name"), field.text())));
    return element;
  }

  static byte[] kept(Metadata tree) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    XmlOutputContext context = XmlOutputContext.emptyContext(bytes);
    tree.write(context);
    context.getWriter().close();
    return bytes.toByteArray();
  }

  static String answer(Metadata tree, FormatInfo format) throws Exception {
    if (!STYLESHEETS.containsKey(format)) {
      String file = "/config/crosswalks/oai/metadataFormats/driver_%s.xsl";
      InputStream own = DriverPlugin.class.getResourceAsStream(file.formatted(format.prefix()));
      String stylesheet =
          new String(
                  (own != null
                          ? own
                          : DriverPlugin.class.getResourceAsStream(file.formatted("further")))
                      .readAllBytes(),
                  UTF_8)
              .replace("PREFIX", format.prefix());
      STYLESHEETS.put(
          format,
          new TransformerFactoryImpl()
              .newTemplates(new StreamSource(new StringReader(stylesheet))));
    }
    return new String(
        new XSLPipeline(new ByteArrayInputStream(kept(tree)), true)
            .apply(STYLESHEETS.get(format))
            .getTransformed()
            .readAllBytes(),
        UTF_8);
  }
}
