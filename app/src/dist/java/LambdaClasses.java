import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build, which gives each lambda in the zip's copies of our jars the class that the JVM would make for it.
 * The JVM links a lambda on first use, even one in a class-data archive, and the shortest command uses five hundred. The
 * jars that Maven installs stay as javac wrote them.
 */
public final class LambdaClasses {
    private static final String FACTORY = "of";

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private LambdaClasses() {}

    /** Takes a folder and class paths, and writes a copy of each wendroff-*.jar on those into the folder. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (File earlier : folder.toFile().listFiles((parent, name) -> name.endsWith(".jar"))) {
            Files.delete(earlier.toPath());
        }
        String classPath = String.join(File.pathSeparator, List.of(args).subList(1, args.length));
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            var jar = new File(entry);
            if (jar.getName().matches("wendroff-.*\\.jar")) {
                new LambdaClasses().copy(jar, folder.resolve(jar.getName()));
            }
        }
    }

    private void copy(File source, Path target) throws IOException {
        try (var jar = new ZipFile(source);
                var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            LocalDateTime time = jar.entries().nextElement().getTimeLocal();
            for (ZipEntry entry : Collections.list(jar.entries())) {
                byte[] bytes = jar.getInputStream(entry).readAllBytes();
                if (entry.getName().endsWith(".class")) {
                    var type = new ClassNode();
                    new ClassReader(bytes).accept(type, 0);
                    classes.put(type.name, type);
                } else {
                    write(out, entry.getName(), time, bytes);
                }
            }
            List.copyOf(classes.values()).forEach(this::replaceLambdas);
            for (ClassNode type : classes.values()) {
                var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                type.accept(writer);
                write(out, type.name + ".class", time, writer.toByteArray());
            }
        }
    }

    private static void write(ZipOutputStream out, String name, LocalDateTime time, byte[] bytes) throws IOException {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(time);
        out.putNextEntry(entry);
        out.write(bytes);
    }

    /** A lambda's body is a private method, so its class joins the owner's nest. */
    private void replaceLambdas(ClassNode owner) {
        ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
        int count = 0;
        for (MethodNode method : owner.methods) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getName().equals("metafactory")) {
                    String name = owner.name + "$$Lambda" + ++count;
                    classes.put(name, new Lambda(name, site).toClass(host, line));
                    host.visitNestMember(name);
                    method.instructions.set(site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc));
                }
            }
        }
    }

    /** One call of {@link java.lang.invoke.LambdaMetafactory#metafactory}, whose Javadoc specifies the class. */
    private static final class Lambda {
        private final ClassNode type = new ClassNode();
        private final Type self;
        private final InvokeDynamicInsnNode site;
        private final Type[] captured;

        Lambda(String name, InvokeDynamicInsnNode site) {
            this.self = Type.getObjectType(name);
            this.site = site;
            this.captured = Type.getArgumentTypes(site.desc);
        }

        ClassNode toClass(ClassNode host, int line) {
            int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
            String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
            type.visit(host.version, access, self.getInternalName(), null, "java/lang/Object", interfaces);
            type.visitSource(host.sourceFile, null);
            type.visitNestHost(host.name);
            addFactory(addConstructor());
            addInterfaceMethod(line);
            return type;
        }

        private Method addConstructor() {
            var constructor = new Method("<init>", Type.VOID_TYPE, captured);
            var code = new GeneratorAdapter(Opcodes.ACC_PRIVATE, constructor, null, null, type);
            code.loadThis();
            code.invokeConstructor(Type.getType(Object.class), new Method("<init>", "()V"));
            for (int i = 0; i < captured.length; i++) {
                int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL;
                type.visitField(access, field(i), captured[i].getDescriptor(), null, null);
                code.loadThis();
                code.loadArg(i);
                code.putField(self, field(i), captured[i]);
            }
            code.returnValue();
            return constructor;
        }

        private void addFactory(Method constructor) {
            var code = new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, type);
            code.newInstance(self);
            code.dup();
            code.loadArgs();
            code.invokeConstructor(self, constructor);
            code.returnValue();
        }

        /** It calls the body with the captured values, and then its own arguments. */
        private void addInterfaceMethod(int line) {
            var erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
            var body = (Handle) site.bsmArgs[1];
            Type[] declared = ((Type) site.bsmArgs[2]).getArgumentTypes();
            Type owner = Type.getObjectType(body.getOwner());
            List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
            Type result = Type.getReturnType(body.getDesc());

            var code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, erased, null, null, type);
            code.visitLineNumber(line, code.mark());
            int call = body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
            switch (body.getTag()) {
                case Opcodes.H_INVOKESTATIC -> call = Opcodes.INVOKESTATIC;
                case Opcodes.H_NEWINVOKESPECIAL -> {
                    code.newInstance(owner);
                    code.dup();
                    call = Opcodes.INVOKESPECIAL;
                    result = owner;
                }
                case Opcodes.H_INVOKEVIRTUAL, Opcodes.H_INVOKEINTERFACE -> parameters.add(0, owner);
                default -> throw new IllegalArgumentException("an unknown kind of lambda: " + body);
            }
            for (int i = 0; i < captured.length; i++) {
                code.loadThis();
                code.getField(self, field(i), captured[i]);
            }
            for (int i = 0; i < declared.length; i++) {
                code.loadArg(i);
                convert(code, erased.getArgumentTypes()[i], declared[i]);
                convert(code, declared[i], parameters.get(captured.length + i));
            }
            code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
            if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
                convert(code, result, erased.getReturnType());
            }
            code.returnValue();
        }

        private static String field(int index) {
            return "captured" + index;
        }

        private static void convert(GeneratorAdapter code, Type from, Type to) {
            if (isPrimitive(from) && isPrimitive(to)) {
                code.cast(from, to);
            } else if (isPrimitive(from)) {
                code.valueOf(from);
            } else if (isPrimitive(to)) {
                // A Character widens to an int, but is no Number.
                Type unboxed = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
                code.unbox(unboxed);
                code.cast(unboxed, to);
            } else if (!from.equals(to)) {
                code.checkCast(to);
            }
        }

        private static boolean isPrimitive(Type type) {
            return type.getSort() != Type.OBJECT && type.getSort() != Type.ARRAY;
        }
    }
}
