package loginkata.encore.web;

import java.io.IOException;
import org.springframework.boot.SpringApplication;

/** Starts a search server and then the service. Ctrl-C stops both. */
public final class ServeWithSearch {
    private ServeWithSearch() {}

    public static void main(String[] arguments) throws IOException {
        System.out.println("Starting a search server. This can take a minute.");
        var node = new SearchNode();
        Runtime.getRuntime().addShutdownHook(new Thread(node::close));
        node.start();
        SpringApplication.run(EncoreService.class, "--search.url=" + node.url());
    }
}
