"""All that a driver needs besides your implementation: the JSON loop, a resolver, probes and scripts."""
import json
import sys
import traceback
from collections import Counter, deque
from dataclasses import asdict, dataclass, field
from typing import Optional

OPS = ["launch", "settle", "startService", "stopService", "bindService", "unbindService", "stopSelf"]
EVENTS = ["returned", "threw", "crash", "onCreate", "onStartCommand", "onBind", "onRebind", "onUnbind", "onDestroy",
          "onServiceConnected", "onServiceDisconnected", "onBindingDied", "onNullBinding"]

# A host that keeps its main thread busy for this many messages is taken never to stop.
MOST_MESSAGES = 10_000


class NotMine(BaseException):
    """The call is one for the real system, so the scenario is skipped. `except Exception` does not catch it."""


class IllegalArgumentException(Exception):
    """Exceptions are reported by their class name, so they need Android's."""


@dataclass(frozen=True)
class Intent:
    """Intents that differ only in `extra`, which stands for all extras, are equal."""
    component: Optional[str] = None
    action: Optional[str] = None
    package: Optional[str] = None
    extra: Optional[str] = field(default=None, compare=False)


class Host:
    """Your implementation. Each scenario gets a new one. Raise what the caller would see, or NotMine."""

    def __init__(self, app):
        self.app = app

    def start_service(self, intent):
        """Returns the name of the service, or None."""
        raise NotMine("there is no startService")

    def stop_service(self, intent):
        """Returns a boolean."""
        raise NotMine("there is no stopService")

    def bind_service(self, intent, connection, auto_create):
        """Returns a boolean."""
        raise NotMine("there is no bindService")

    def unbind_service(self, connection):
        raise NotMine("there is no unbindService")

    def stop_self(self, service, start_id):
        """As stopSelfResult; `start_id` is -1 if the service names none. Return None if yours is void."""
        raise NotMine("there is no stopSelf")


class App:
    """The app of one scenario. A service is named `package/class`."""

    def __init__(self, reset, scenario):
        app = reset["apps"][0]
        self.api, self.package = reset["api"], app["package"]
        self.target_sdk = app.get("targetSdk", self.api)
        self._services = {f"{self.package}/{info['name']}": info for info in app.get("services", [])}
        self._scenario = scenario

    def resolve(self, intent):
        """The name of the first enabled service that the intent names or whose filter it matches, or None."""
        enabled = (name for name, info in self._services.items() if info.get("enabled", True))
        return next((name for name in enabled if self._matches(intent, name)), None)

    def new_service(self, name):
        """A new instance of a declared service, which has not had on_create."""
        return Service(name, self._services[name], self._scenario)

    def post(self, work, *arguments):
        """Queues work for the main thread."""
        self._scenario.queue.append((work, arguments))

    def _matches(self, intent, name):
        if intent.component:
            return intent.component == name
        actions = self._services[name].get("actions", [])
        has_action = intent.action in actions if intent.action else intent.package and actions
        return has_action and intent.package in (None, self.package)


class Service:
    """A probe: it reports each callback, runs its script, and answers as it was declared to."""

    def __init__(self, name, declaration, scenario):
        self.name = name
        self._declaration, self._scenario, self._binder = declaration, scenario, object()

    def on_create(self):
        self._scenario.instances.append(self)
        self._enter("onCreate")

    def on_start_command(self, intent, flags, start_id):
        self._enter("onStartCommand", intent=intent, flags=flags, startId=start_id)
        return self._declaration.get("startResult", "START_STICKY")

    def on_bind(self, intent):
        self._enter("onBind", intent=intent)
        return None if self._declaration.get("nullBinder") else self._binder

    def on_rebind(self, intent):
        self._enter("onRebind", intent=intent)

    def on_unbind(self, intent):
        self._enter("onUnbind", intent=intent)
        return self._declaration.get("rebind", False)

    def on_destroy(self):
        self._scenario.instances = [each for each in self._scenario.instances if each is not self]
        self._enter("onDestroy")

    def _enter(self, callback, **keys):
        self._scenario.emit(callback, service=self.name, **keys)
        self._scenario.run_script(self._declaration.get("script", {}).get(callback, []), self, keys)


class Connection:
    """A ServiceConnection that reports its callbacks."""

    def __init__(self, name, scenario):
        self._name, self._scenario = name, scenario

    def on_service_connected(self, service, _binder):
        self._report("onServiceConnected", service)

    def on_service_disconnected(self, service):
        self._report("onServiceDisconnected", service)

    def on_binding_died(self, service):
        self._report("onBindingDied", service)

    def on_null_binding(self, service):
        self._report("onNullBinding", service)

    def _report(self, callback, service):
        self._scenario.emit(callback, connection=self._name, service=service)


class Scenario:
    """All from one reset to the next: it makes the calls on the host and collects what happens."""

    def __init__(self, reset, make_host):
        self.queue, self.instances, self.events = deque(), [], []
        self.connections, self.times_made, self.has_crashed = {}, Counter(), False
        self.app = App(reset, self)
        self.host = make_host(self.app)

    def answer(self, request):
        op = request["op"]
        is_call = op not in ("reset", "launch", "settle")
        instance = next((each for each in reversed(self.instances) if each.name == request.get("service")), None)
        if is_call and self.has_crashed:
            return {"error": "the process has crashed"}
        if op == "stopSelf" and not instance:
            return {"error": "no live instance"}
        try:
            if op == "settle":
                self.settle()
            if is_call:
                self.call(request, instance, request.get("startId", -1))
        except NotMine as reason:
            return {"notMine": str(reason)}
        except Exception:
            pass  # The call has reported it, and a request's exception goes no further.
        events, self.events = self.events, []
        return {"events": events}

    def emit(self, event, **keys):
        if not self.has_crashed:
            self.events.append({"event": event, "process": self.app.package, **keys})

    def run_script(self, calls, instance, arguments):
        """Makes the calls of one callback, which got these arguments."""
        for call in calls:
            if call.get("ifNullIntent") and not ("startId" in arguments and arguments["intent"] is None):
                continue
            self.times_made[id(call)] += 1
            if self.times_made[id(call)] <= call.get("times", sys.maxsize):
                named = arguments if call.get("ownStartId") and "startId" in arguments else call
                self.call(call, instance, named.get("startId", -1))

    def settle(self):
        try:
            for _ in range(MOST_MESSAGES):
                if not self.queue or self.has_crashed:
                    return
                work, arguments = self.queue.popleft()
                work(*arguments)
        except Exception as uncaught:
            traceback.print_exc()
            self.emit("crash", exception=type(uncaught).__name__)
            self.has_crashed = True

    def call(self, call, instance, start_id):
        try:
            self.emit("returned", call=call["op"], value=self.dispatch(call, instance, start_id))
        except Exception as thrown:
            self.emit("threw", call=call["op"], exception=type(thrown).__name__)
            raise

    def dispatch(self, call, instance, start_id):
        op, intent = call["op"], Intent(**call.get("intent", {}))
        if op == "startService":
            return self.host.start_service(intent)
        if op == "stopService":
            return self.host.stop_service(intent)
        if op == "bindService":
            return self.host.bind_service(intent, self.connection(call), "BIND_AUTO_CREATE" in call["flags"])
        if op == "unbindService":
            self.host.unbind_service(self.connection(call))
            return None
        if op == "stopSelf":
            return self.host.stop_self(instance, start_id)
        raise NotMine(f"the kit has no {op}")

    def connection(self, call):
        return self.connections.setdefault(call["connection"], Connection(call["connection"], self))


def serve(name, make_host, apis):
    """Answers requests until the input ends. `apis` are the levels that the host claims to behave like."""
    hello = {"protocol": 1, "name": name, "apis": apis, "stepped": False, "ops": OPS, "events": EVENTS}
    # Whatever the code under test prints must not pass for a reply.
    replies, sys.stdout = sys.stdout, sys.stderr
    scenario = None
    for line in sys.stdin.buffer:
        request = json.loads(line)
        if request["op"] == "reset":
            scenario = Scenario(request, make_host)
        if request["op"] == "hello":
            reply = hello
        else:
            reply = scenario.answer(request) if scenario else {"error": "send reset first"}
        print(json.dumps(reply, default=asdict), file=replies, flush=True)
