message: "RuntimeException: Unable to instantiate service"
summary: Android could not make an instance of the service's class.
explanation: >
  Android loads the class that the manifest names, and calls its constructor with no arguments. If that fails the
  process crashes before onCreate. Up to API 29 the message is "Unable to instantiate service". From 30 it is "Unable to
  create service", as for an exception in onCreate, and only the cause beneath tells them apart.
source: ActivityThread.handleCreateService
named: messageOrFrames
signs:
  - Unable to instantiate service
  - { says: [Unable to create service, 'find class "${class}"'] }
  - { says: Unable to create service, matches: '^Unable to create service ?([\w.$]+):.*ClassNotFoundException: \1(?![\w.$])' }
  - { says: [Unable to create service, "InstantiationException: java.lang.Class<${class}>"] }
  - { says: [Unable to create service, java.lang.InstantiationException], lacksFrame: [onCreate, makeApplication*] }
  - { says: [Unable to create service, is not accessible from, AppComponentFactory], lacks: application }
  - { says: Unable to create service, frame: ["${class}.<init>", "${class}.<clinit>"] }
  - { throws: [RuntimeException, ClassNotFoundException, InstantiationException], frame: instantiateService }
  - { says: ComponentFactory.instantiateService, throws: [ClassNotFoundException, InstantiationException] }
  - { throws: [RuntimeException, ClassNotFoundException, InstantiationException], frame: [newInstance, loadClass], calledBy: handleCreateService }
clues:
  oldWording:
    means: The message says "instantiate".
    levels: "-29"
    signs: Unable to instantiate service
  newWording:
    means: The message says "create".
    levels: 30+
    signs: Unable to create service
  notFound:
    means: The class was not found.
    signs: { throws: ClassNotFoundException, lacksFrame: <init> }
  noConstructor:
    means: The class has no constructor that Android can call.
    signs: { throws: [InstantiationException, IllegalAccessException] }
  inConstructor:
    means: The exception comes from the service's constructor or a field's initialiser.
    signs: [{ frame: ["${class}.<init>", "${class}.<clinit>"] }, { frame: <init>, calledBy: newInstance }]
symptom: crash
histories:
  class-missing:
    title: The class is not in the app. It was renamed or moved, belongs to another flavour, or was shrunk away.
    shownBy: [notFound]
    fix: Make the name in the merged manifest that of a class in this build, or remove the entry.
    xml: |
      <!-- ${class} must be the package and name of a class in this build. -->
      <service android:name="${class}" />
    csharp: |
      [Service(Name = "${class}")] // or the Java class gets a generated name
      public class ${service} : Service
    spec: &spec |
      services:
        ${class}: { instantiable: false } # faulty
        ${class}: { instantiable: true } # mended
      steps:
        - startService: ${service}
        - never: [${symptom}]
          running: [${service}] # mended
  no-constructor:
    title: The class is abstract or not public, or has no public constructor without arguments.
    shownBy: [noConstructor]
    fix: Make it a public, concrete, top-level class with such a constructor.
    kotlin: |
      class ${service} : Service() { /* no parameters; not abstract, inner or an object */ }
    csharp: |
      public class ${service} : Service { public ${service}() { } }
    spec: *spec
  constructor-throws:
    title: The constructor or a field's initialiser throws, often by using the context before it has one.
    shownBy: [inConstructor]
    fix: Do that work in onCreate, or lazily.
    kotlin: |
      private val preferences by lazy { getSharedPreferences("app", MODE_PRIVATE) }
    csharp: |
      // In OnCreate, not in the constructor:
      preferences = GetSharedPreferences("app", FileCreationMode.Private);
    spec: *spec
