#!/usr/bin/env python3
"""A small service host behind a black-box driver: one app, one process, starting and binding.

    servicelaunch conform -- python3 examples/driver/driver.py

It shares no code with the runtime. Callbacks wait in one queue, which runs at `settle`.
"""
import json
import sys
from collections import deque
from dataclasses import dataclass, field

HELLO = {
    "protocol": 1,
    "name": "example",
    "apis": [23, 25, 28, 34],
    "stepped": False,
    "ops": ["launch", "startService", "stopService", "stopSelf", "bindService", "unbindService", "settle"],
    "events": ["onCreate", "onStartCommand", "onBind", "onRebind", "onUnbind", "onDestroy", "onServiceConnected",
               "onServiceDisconnected", "onBindingDied", "onNullBinding", "returned"],
}


class Refused(Exception):
    """A request that cannot be carried out."""


@dataclass(eq=False)
class Service:
    """One life of a service, from the first call that names it to its bring-down. It is also its own binder."""
    name: str
    info: dict
    created: bool = False
    started: bool = False
    ended: bool = False
    last_start_id: int = 0
    bindings: dict = field(default_factory=dict)
    links: list = field(default_factory=list)


@dataclass(eq=False)
class Binding:
    """How far a service has got with one intent."""
    intent: dict
    asked: bool = False
    answered: bool = False
    bound: bool = False
    wants_rebind: bool = False


@dataclass(eq=False)
class Connection:
    """A ServiceConnection, from its first bind to its unbind."""
    name: str
    links: list = field(default_factory=list)
    binders: dict = field(default_factory=dict)


@dataclass(eq=False)
class Link:
    """One call of bindService."""
    connection: Connection
    service: Service
    binding: Binding
    auto_create: bool


class Host:
    def __init__(self, api, app):
        self.api, self.package = api, app["package"]
        self.declared = {f"{self.package}/{info['name']}": info for info in app.get("services", [])}
        self.services, self.instances, self.connections = {}, {}, {}
        self.queue, self.events = deque(), []

    # Calls

    def start_service(self, request):
        service = self.find(request["intent"], create=True)
        if not service:
            return None
        service.started = True
        service.last_start_id += 1
        self.bring_up(service)
        self.post(self.emit, "onStartCommand", service=service.name, intent=request["intent"], flags=0, startId=service.last_start_id)
        return service.name

    def stop_service(self, request):
        service = self.find(request["intent"], create=False)
        if service:
            self.stop(service)
        return service is not None

    def stop_self(self, request):
        service = self.instances.get(request["service"])
        if not service:
            raise Refused("no live instance")
        start_id = request.get("startId", -1)
        if service.ended or (start_id >= 0 and start_id != service.last_start_id):
            return False
        self.stop(service)
        return True

    def bind_service(self, request):
        # The connection is registered first, so even a bind that fails can be unbound.
        connection = self.connections.setdefault(request["connection"], Connection(request["connection"]))
        intent = request["intent"]
        service = self.find(intent, create=True)
        if not service:
            return False
        without_extras = tuple(intent.get(key) for key in ("component", "action", "package"))
        binding = service.bindings.setdefault(without_extras, Binding(intent))
        link = Link(connection, service, binding, "BIND_AUTO_CREATE" in request["flags"])
        # Clients are told connection by connection, so the links of one stand together.
        same = [index for index, other in enumerate(service.links) if other.connection is connection]
        service.links.insert(same[-1] + 1 if same else len(service.links), link)
        connection.links.append(link)
        if link.auto_create:
            self.bring_up(service)
        if binding.answered:
            self.tell(link)
            if binding.wants_rebind:
                self.ask(service, binding, self.on_rebind)
        elif service.created and not binding.asked:
            self.ask(service, binding, self.on_bind)
        return True

    def unbind_service(self, request):
        if request["connection"] not in self.connections:
            raise Refused("the connection is not bound")
        for link in self.connections.pop(request["connection"]).links:
            service = link.service
            service.links.remove(link)
            if service.ended:
                continue
            if link.binding.bound and not self.clients(service, link.binding):
                self.release(service, link.binding)
            if link.auto_create:
                self.bring_down_if_unneeded(service)

    # The service manager

    def find(self, intent, create):
        name = next((name for name, info in self.declared.items() if info.get("enabled", True) and self.matches(intent, name, info)), None)
        if name and create and name not in self.services:
            self.services[name] = Service(name, self.declared[name])
        return self.services.get(name)

    def matches(self, intent, name, info):
        if "component" in intent:
            return intent["component"] == name
        actions = info.get("actions", [])
        has_action = intent["action"] in actions if "action" in intent else "package" in intent and bool(actions)
        return has_action and intent.get("package", self.package) == self.package

    @staticmethod
    def clients(service, binding):
        return [link for link in service.links if link.binding is binding]

    def bring_up(self, service):
        if service.created:
            return
        service.created = True
        self.post(self.on_create, service)
        for binding in service.bindings.values():
            if self.clients(service, binding):
                self.ask(service, binding, self.on_bind)

    def stop(self, service):
        service.started = False
        self.bring_down_if_unneeded(service)

    def bring_down_if_unneeded(self, service):
        if service.started or any(link.auto_create for link in service.links):
            return
        service.ended = True
        del self.services[service.name]
        for link in service.links:
            self.tell(link)
        for binding in service.bindings.values():
            if binding.bound:
                self.release(service, binding)
        if service.created:
            self.post(self.on_destroy, service)

    def ask(self, service, binding, callback):
        binding.asked, binding.bound, binding.wants_rebind = True, True, False
        self.post(callback, service, binding)

    def release(self, service, binding):
        binding.bound = binding.wants_rebind = False
        self.post(self.on_unbind, service, binding)

    def tell(self, link):
        service = link.service
        binder = None if service.ended or service.info.get("nullBinder") else service
        self.post(self.on_connection, link.connection, service.name, binder, service.ended)

    # The main thread

    def post(self, work, *arguments, **keys):
        self.queue.append(lambda: work(*arguments, **keys))

    def emit(self, event, **keys):
        self.events.append({"event": event, "process": self.package, **keys})

    def on_create(self, service):
        self.instances[service.name] = service
        self.emit("onCreate", service=service.name)

    def on_destroy(self, service):
        del self.instances[service.name]
        self.emit("onDestroy", service=service.name)

    def on_bind(self, service, binding):
        self.emit("onBind", service=service.name, intent=binding.intent)
        if not service.ended:
            binding.answered = True
            for link in self.clients(service, binding):
                self.tell(link)

    def on_rebind(self, service, binding):
        self.emit("onRebind", service=service.name, intent=binding.intent)

    def on_unbind(self, service, binding):
        self.emit("onUnbind", service=service.name, intent=binding.intent)
        if service.ended or not service.info.get("rebind"):
            return
        if self.clients(service, binding):
            self.ask(service, binding, self.on_rebind)
        else:
            binding.wants_rebind = True

    def on_connection(self, connection, service, binder, died):
        held = connection.binders.get(service)
        if self.connections.get(connection.name) is not connection or (held and held is binder):
            return
        connection.binders[service] = binder
        for event, happens in (("onServiceDisconnected", held),
                               ("onBindingDied", died and self.api >= 28),
                               ("onServiceConnected", binder),
                               ("onNullBinding", not binder and (self.api == 28 if died else self.api >= 28))):
            if happens:
                self.emit(event, connection=connection.name, service=service)

    # The protocol

    def answer(self, request):
        op = request["op"]
        calls = {"startService": self.start_service, "stopService": self.stop_service, "stopSelf": self.stop_self,
                 "bindService": self.bind_service, "unbindService": self.unbind_service}
        if op in calls:
            self.emit("returned", call=op, value=calls[op](request))
        elif op == "settle":
            while self.queue:
                self.queue.popleft()()
        elif op != "launch":
            raise Refused(f"unknown op {op}")
        events, self.events = self.events, []
        return events


def main():
    host = None
    for line in sys.stdin.buffer:
        request = json.loads(line)
        try:
            if request["op"] == "hello":
                reply = HELLO
            elif request["op"] == "reset":
                host, reply = Host(request["api"], request["apps"][0]), {"events": []}
            elif host:
                reply = {"events": host.answer(request)}
            else:
                raise Refused("send reset first")
        except Refused as why:
            reply = {"error": str(why)}
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
