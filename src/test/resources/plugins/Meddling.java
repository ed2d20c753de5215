import chordlab.api.protocol.*;
import java.util.*;
import java.util.function.Function;

/** Does one thing to lookups or to its messages, as its parameter says. */
public class Meddling implements Extension<Meddling.Part> {
  enum Mode { CARRY, ANSWER, REDIRECT, DROP, SHARE, THROW, DEFER, NAN, FORGE }

  static final Parameter<Mode> MODE = Parameter.of("meddlingMode", ValueType.oneOf(Mode.class), Mode.CARRY, "What it does");
  static final Measure MISCOUNTED = Measure.sum("miscounted", "Lookups whose own count of hops is wrong");
  static final Measure SEEN = Measure.sum("seen", "Events");

  record Count(int hops) {}
  record Gossip(List<Address> peers) implements Message {}
  record Later() implements Request<Done> {}
  record Done() implements Reply {}

  public String name() { return "meddling"; }
  public List<Parameter<?>> parameters() { return List.of(MODE); }
  public List<Measure> measures() { return List.of(MISCOUNTED, SEEN); }
  public List<String> commands() { return List.of("greet NODE"); }
  public Function<ApplicationContext, Part> configure(Settings settings) {
    return context -> new Part(context, settings.get(MODE));
  }

  static class Part extends ExtensionNode {
    final Mode mode;

    Part(ApplicationContext context, Mode mode) {
      super(context);
      this.mode = mode;
    }

    public void start() {
      Address next = context.contacts().get(0);
      if (mode == Mode.SHARE) {
        node.tell(next, new Gossip(new ArrayList<>(context.contacts())));
      } else if (mode == Mode.THROW) {
        node.after(5, () -> context.contacts().get(-1));
      } else if (mode == Mode.NAN) {
        node.measure(SEEN, 0.0 / 0);
      } else if (mode == Mode.FORGE) {
        context.client().get(context.key(0));
        context.client().get(new Key(1, 0, "mine"));
      } else if (mode == Mode.DEFER) {
        node.askOnce(next, new Later(), 50, done -> node.measure(SEEN, 1), () -> {});
      }
    }

    public void receive(Address from, Message message) {
      var reply = node.replyLater((Later) message);
      node.after(20, () -> reply.accept(new Done()));
      node.after(21, () -> reply.accept(new Done()));
    }

    public void runCommand(UserCommand command) {
      node.say("Node " + node.self() + " greets node " + command.nodes().get(0) + ".");
    }

    public void onLookup(PassingLookup lookup) {
      if (mode == Mode.CARRY) {
        Count count = lookup.carried(Count.class);
        node.measure(SEEN, count == null ? 0 : 1);
        node.measure(MISCOUNTED, (count == null ? 0 : count.hops()) == lookup.hops() ? 0 : 1);
        lookup.carry(new Count(lookup.hops() + 1));
      } else if (mode == Mode.ANSWER) {
        lookup.answer(node.self());
      } else if (mode == Mode.REDIRECT && !lookup.route().isOwner()) {
        lookup.redirect(context.ring().successor());
      } else if (mode == Mode.DROP && lookup.hops() > 0) {
        lookup.drop();
      }
    }
  }
}
