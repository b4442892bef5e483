import org.example.json.Parser;
import org.example.log.Logger;

/** Compiles only with a jar that has Parser and a jar that has Logger. */
class App {
  Parser parser;
  Logger logger;
}
