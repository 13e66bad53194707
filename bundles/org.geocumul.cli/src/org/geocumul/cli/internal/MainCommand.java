package org.geocumul.cli.internal;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import org.geocumul.api.CumulationService;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.cli.internal.terminal.Terminal;
import org.geocumul.operations.Operations;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command line as the launcher finds it. Interrupting the caller's thread cancels the run. */
@Component(service = ToIntFunction.class, property = "geocumul.command=main")
public final class MainCommand implements ToIntFunction<String[]> {
  private final Operations operations;
  private final NetworkLoader loader;
  private final CumulationService cumulation;

  @Activate
  public MainCommand(
      @Reference Operations operations,
      @Reference NetworkLoader loader,
      @Reference CumulationService cumulation) {
    this.operations = operations;
    this.loader = loader;
    this.cumulation = cumulation;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    return run(List.of(arguments), Terminal.system());
  }

  /** Works on a thread of its own, since an interrupt would close the files that it has open. */
  public int run(List<String> arguments, Terminal terminal) {
    Invocation invocation =
        new Invocation(operations, loader, cumulation, terminal, new AtomicBoolean());
    FutureTask<@Nullable Void> work =
        new FutureTask<>(() -> new Commands(invocation).execute(arguments), null);
    new Thread(work, "geocumul").start();
    while (true) {
      try {
        work.get();
        return ExitStatus.afterSuccess(terminal);
      } catch (InterruptedException e) {
        invocation.cancelled().set(true);
      } catch (ExecutionException e) {
        return ExitStatus.explain(Objects.requireNonNull(e.getCause()), terminal);
      }
    }
  }
}
