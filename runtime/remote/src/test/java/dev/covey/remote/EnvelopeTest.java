package dev.covey.remote;

import static dev.covey.remote.TallyApp.code;
import static dev.covey.remote.TallyApp.json;
import static dev.covey.remote.TallyApp.request;
import static dev.covey.remote.TallyApp.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  private final TallyApp served = new TallyApp();

  @AfterEach
  void close() {
    served.close();
  }

  @Test
  void idsComeBackExactly() {
    for (String id :
        List.of("null", "'é\\n'", "18446744073709551615", "-1.5", "{'a':[true,null]}")) {
      assertThat(
              served.send(json("{'jsonrpc':'2.0','method':'echo','params':'☃','id':" + id + "}")))
          .isEqualTo(json("{'jsonrpc':'2.0','id':" + id + ",'result':'☃'}"));
    }
  }

  @Test
  void missingIdsAndExtraKeysDependOnTheVersion() {
    String bare = json("{'jsonrpc':'2.0','method':'echo','params':'a'}");
    String extra = json("{'jsonrpc':'2.0','id':1,'method':'echo','params':'a','more':0}");
    assertThat(served.send(bare)).isEqualTo(json("{'jsonrpc':'2.0','result':'a'}"));
    assertThat(served.send(extra)).contains(json("'id':1,"), code(-32600), "more");
    try (TallyApp older = new TallyApp(new RemotePlugin().withBevyVersion("0.18"))) {
      assertThat(older.send(bare)).isEqualTo(json("{'jsonrpc':'2.0','id':null,'result':'a'}"));
      assertThat(older.send(extra)).isEqualTo(result("'a'"));
      assertThat(older.send("{")).contains(json("'id':null,"), code(-32600));
      assertThat(older.call("rpc.discover", "null")).contains(json("'version':'0.18.1'"));
    }
  }

  @Test
  void badEnvelopesAreInvalidRequestsWithStatus200() {
    String add = request("add", "{'by':1}");
    for (String body :
        List.of(
            "",
            "{",
            "[1,",
            "3",
            "null",
            "{}",
            "NaN",
            add + "x",
            add + add,
            add.replace("2.0", "1.0"),
            add.replace("\"add\"", "4"),
            add.replace(":1}", ":1e999999999}"))) {
      Caller caller = served.exchange(Caller.post(body));
      assertThat(caller.status()).isEqualTo(200);
      assertThat(caller.header("Content-Type")).containsExactly("application/json");
      assertThat(caller.body()).as(body).contains(code(-32600)).doesNotContain("Feature");
    }
    assertThat(served.exchange(Caller.head("POST /", "Content-Length: 3") + "\"ÿ\"").body())
        .contains(code(-32600), "UTF-8");
    assertThat(served.tally.total).isZero();
  }

  @Test
  void batchRunsInOrderPastItsFailures() {
    String add = request("add", "{'by':2}");
    String batch =
        String.join(
            ",",
            add,
            "5",
            request("total+watch", "null"),
            request("nope", "null"),
            request("add", "{}"),
            "[]",
            add);
    assertThat(served.send("[" + batch + "]"))
        .startsWith("[" + result(2))
        .containsSubsequence(code(-32600), code(-32600), code(-32601), code(-32602), code(-32600))
        .endsWith(result(4) + "]");
    assertThat(served.send("[]")).isEqualTo("[]");
  }

  @Test
  void verbAndPathAreIgnored() {
    for (String start : List.of("GET /", "PUT /jsonrpc")) {
      String text = Caller.post(request("echo", "'a'")).replace("POST /", start);
      assertThat(served.exchange(text).body()).isEqualTo(result("'a'"));
    }
  }

  @Test
  void discoverNamesTheVersionMethodsAndAddress() {
    assertThat(served.call("rpc.discover", "null"))
        .contains(
            json("{'openrpc':'1.3.2','info':{'title':'Bevy Remote Protocol','version':'0.19.1'}"),
            json("{'name':'rpc.discover','params':[]}"),
            json("{'name':'total+watch','params':[]}"),
            json("'servers':[{'name':'Server','url':'127.0.0.1:" + served.port + "'}]"));
  }

  @Test
  void nothingThatAMethodThrowsStopsTheApp() {
    assertThat(served.call("fail", "'own'")).endsWith(code(7) + json("'message':'Seven.'}}"));
    for (String how : List.of("checked", "memory", "stack", "plain")) {
      assertThat(served.call("fail", "'" + how + "'")).contains(code(-32603), how);
      Caller watch = served.watch("fail+watch", "'" + how + "'");
      served.runUntil(() -> watch.events().size() >= 2);
      assertThat(watch.events().get(1)).contains(code(-32603), how);
      watch.close();
    }
    assertThat(served.call("add", "{'by':1}")).isEqualTo(result(1));
  }

  @Test
  void eachWatchHasItsOwnStateAndWorksWhilePaused() {
    served.app.setPaused(true);
    Caller first = served.watch("total+watch", "null");
    served.call("add", "{'by':1}");
    Caller second = served.watch("total+watch", "null");
    served.call("add", "{'by':2}");
    served.runUntil(() -> first.events().size() + second.events().size() == 4);
    assertThat(first.header("Content-Type")).containsExactly("text/event-stream");
    assertThat(first.events()).containsExactly(result(1), result(3)).isEqualTo(second.events());
  }

  @Test
  void watchThatCannotOpenSendsOneErrorAndEnds() {
    assertThat(served.exchange(Caller.post(request("nope+watch", "null"))).events())
        .singleElement()
        .asString()
        .contains(code(-32601));
    assertThat(served.exchange(Caller.post(request("fill+watch", "'a'"))).events())
        .singleElement()
        .asString()
        .contains(code(-32602));
  }

  @Test
  void mistakesInOwnMethodsAreFoundAtOnce() {
    assertThatThrownBy(
            () -> RemoteMethod.of("a+watch", TallyAppSystems.echo(), String.class, String.class))
        .hasMessageContaining("RemoteMethod.watching");
    assertThatThrownBy(
            () -> RemoteMethod.watching("a", TallyAppSystems.echo(), String.class, String.class))
        .hasMessageContaining("RemoteMethod.of");
    RemoteMethod twin = RemoteMethod.of("echo", TallyAppSystems.echo(), String.class, String.class);
    assertThatThrownBy(() -> new TallyApp(new RemotePlugin().withMethod(twin)))
        .hasMessageContaining("echo already");
    RemoteMethod opaque =
        RemoteMethod.of(
            "a", TallyAppSystems.echo().map(text -> served), String.class, TallyApp.class);
    assertThatThrownBy(() -> new TallyApp(new RemotePlugin().withMethod(opaque)))
        .hasMessageContaining("@Reflect");
  }
}
