#!/usr/bin/env python3
"""The driver. Put your own host in the place of the sample, which conforms."""
from dataclasses import dataclass, field
from typing import Optional

import kit

FIRST_TARGET_WITH_EXPLICIT_INTENTS = 21


@dataclass(eq=False)
class Life:
    """A service, from the first call that names it to its bring-down."""
    name: str
    instance: Optional[kit.Service] = None
    is_started: bool = False
    is_over: bool = False
    last_start_id: int = 0
    bindings: dict = field(default_factory=dict)
    links_by_client: dict = field(default_factory=dict)

    def links(self):
        """Clients are told connection by connection."""
        return [link for links in self.links_by_client.values() for link in links]


@dataclass(eq=False)
class Binding:
    """How far a service has got with one intent."""
    life: Life
    intent: kit.Intent
    binder: object = None
    is_asked: bool = False
    is_answered: bool = False
    is_bound: bool = False
    wants_rebind: bool = False

    def links(self):
        return [link for link in self.life.links() if link.binding is self]


@dataclass(eq=False)
class Client:
    """A connection, from its first bind to its unbind."""
    connection: kit.Connection
    links: list = field(default_factory=list)
    binders: dict = field(default_factory=dict)


@dataclass(eq=False)
class Link:
    """One call of bindService."""
    client: Client
    binding: Binding
    creates: bool


class SampleHost(kit.Host):
    def __init__(self, app):
        super().__init__(app)
        self.lives, self.clients = {}, {}

    def start_service(self, intent):
        life = self.open(intent)
        if not life:
            return None
        life.is_started = True
        life.last_start_id += 1
        self.bring_up(life)
        self.app.post(life.instance.on_start_command, intent, 0, life.last_start_id)
        return life.name

    def stop_service(self, intent):
        life = self.lives.get(self.resolve(intent))
        if life:
            self.stop(life)
        return life is not None

    def stop_self(self, service, start_id):
        life = self.lives.get(service.name)
        if not life or life.instance is not service or (start_id >= 0 and start_id != life.last_start_id):
            return False
        self.stop(life)
        return True

    def bind_service(self, intent, connection, auto_create):
        # The connection is registered first, so even a bind that fails can be unbound.
        client = self.clients.setdefault(connection, Client(connection))
        life = self.open(intent)
        if not life:
            return False
        binding = life.bindings.setdefault(intent, Binding(life, intent))
        link = Link(client, binding, auto_create)
        life.links_by_client.setdefault(client, []).append(link)
        client.links.append(link)
        if auto_create:
            self.bring_up(life)
        if binding.is_answered:
            self.tell(link)
        if binding.wants_rebind or (life.instance and not binding.is_asked):
            self.ask(binding)
        return True

    def unbind_service(self, connection):
        if connection not in self.clients:
            raise kit.IllegalArgumentException("Service not registered")
        for link in self.clients.pop(connection).links:
            life = link.binding.life
            life.links_by_client[link.client].remove(link)
            if life.is_over:
                continue
            if link.binding.is_bound and not link.binding.links():
                self.release(link.binding)
            if link.creates:
                self.bring_down_if_unneeded(life)

    def resolve(self, intent):
        if not intent.component and not intent.package and self.app.target_sdk >= FIRST_TARGET_WITH_EXPLICIT_INTENTS:
            raise kit.IllegalArgumentException("Service Intent must be explicit")
        return self.app.resolve(intent)

    def open(self, intent):
        name = self.resolve(intent)
        return name and self.lives.setdefault(name, Life(name))

    def bring_up(self, life):
        if life.instance:
            return
        life.instance = self.app.new_service(life.name)
        self.app.post(life.instance.on_create)
        for binding in life.bindings.values():
            if binding.links():
                self.ask(binding)

    def stop(self, life):
        life.is_started = False
        self.bring_down_if_unneeded(life)

    def bring_down_if_unneeded(self, life):
        if life.is_started or any(link.creates for link in life.links()):
            return
        life.is_over = True
        del self.lives[life.name]
        for link in life.links():
            self.tell(link)
        for binding in life.bindings.values():
            if binding.is_bound:
                self.release(binding)
        if life.instance:
            self.app.post(life.instance.on_destroy)

    def ask(self, binding):
        """Sends on_bind the first time, and on_rebind after that."""
        if binding.is_asked:
            self.app.post(binding.life.instance.on_rebind, binding.intent)
        else:
            self.app.post(self.publish, binding)
        binding.is_asked, binding.is_bound, binding.wants_rebind = True, True, False

    def publish(self, binding):
        binding.binder, binding.is_answered = binding.life.instance.on_bind(binding.intent), True
        if not binding.life.is_over:
            for link in binding.links():
                self.tell(link)

    def release(self, binding):
        binding.is_bound = binding.wants_rebind = False
        self.app.post(self.unbind, binding)

    def unbind(self, binding):
        if not binding.life.instance.on_unbind(binding.intent) or binding.life.is_over:
            return
        if binding.links():
            self.ask(binding)
        else:
            binding.wants_rebind = True

    def tell(self, link):
        life = link.binding.life
        self.app.post(self.deliver, link.client, life.name, None if life.is_over else link.binding.binder, life.is_over)

    def deliver(self, client, service, binder, has_died):
        connection, held = client.connection, client.binders.get(service)
        if self.clients.get(connection) is not client or (held and held is binder):
            return
        client.binders[service] = binder
        if held:
            connection.on_service_disconnected(service)
        if has_died and self.app.api >= 28:
            connection.on_binding_died(service)
        if binder:
            connection.on_service_connected(service, binder)
        elif self.app.api == 28 if has_died else self.app.api >= 28:
            connection.on_null_binding(service)


if __name__ == "__main__":
    kit.serve("sample", SampleHost, apis=[23, 25, 28, 34])
