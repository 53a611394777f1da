// What is known of the parts of .NET that the tables lack.
import { words } from "../../tokens/token.js";

function areas(table: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  const entries = Object.entries(table);
  return new Map(
    entries.flatMap(([area, names]) => names.split(/\s+/).map((name) => [name, area])),
  );
}

/** Types of .NET's that must not pass for the program's own, should the tables lack them. */
export const PLATFORM_TYPES = areas({
  threads: `Thread ThreadPool Parallel ParallelQuery Interlocked Monitor Mutex Semaphore SemaphoreSlim
    Lock CancellationTokenSource ConcurrentBag ConcurrentDictionary ConcurrentQueue ConcurrentStack
    BlockingCollection TaskCompletionSource ParallelEnumerable Partitioner ThreadLocal`,
  reflection: `Activator Assembly Attribute BindingFlags FieldInfo MemberInfo MethodInfo PropertyInfo
    Type TypeCode Expression Delegate AppDomain`,
  "files and the machine": `Directory DirectoryInfo Environment File FileInfo FileStream HttpClient
    MemoryStream Path Process Stopwatch Stream StreamReader StreamWriter StringReader StringWriter
    TextReader TextWriter TimeZoneInfo GC Debug Trace BinaryReader BinaryWriter DriveInfo IntPtr
    Marshal SearchOption TimeProvider`,
  "Entity Framework": "EF DbContext DbFunctions",
  "this part of .NET": `ArrayList ArraySegment BigInteger BitArray BitConverter BitOperations Buffer
    Collection Complex CultureInfo DataRow DataTable DateOnly DateTimeOffset Encoding Half Hashtable
    IAsyncEnumerable ImmutableArray ImmutableDictionary ImmutableHashSet ImmutableList
    ImmutableQueue ImmutableSortedDictionary ImmutableSortedSet ImmutableStack Int128 JsonSerializer
    Lazy LinkedList LinkedListNode MathF Memory nint nuint ObservableCollection OrderedDictionary
    ReadOnlyCollection ReadOnlyDictionary ReadOnlyMemory ReadOnlySpan Rune SortedDictionary
    SortedList SortedSet Span StringInfo TimeOnly UInt128 Uri Vector2 Vector3 Version XAttribute
    XDocument XElement XmlDocument XName XNamespace AggregateException ApplicationException
    Calendar CharUnicodeInfo CollectionsMarshal CompareInfo CompareOptions DataColumn DataSet
    DateTimeFormatInfo DateTimeKind DateTimeStyles DictionaryEntry EventArgs EventHandler
    FileNotFoundException FormattableString FrozenDictionary FrozenSet ICloneable IConvertible
    IFormattable INumber IObservable IObserver IOException ISOWeek IStructuralEquatable JsonConvert
    JsonSerializerOptions KeyedCollection MemoryExtensions NameValueCollection NumberFormatInfo
    NumberStyles ObjectDisposedException OperationCanceledException OutOfMemoryException Quaternion
    RegionInfo RuntimeHelpers SHA256 MD5 StackOverflowException StructuralComparisons
    SwitchExpressionException SystemException TimeoutException UnauthorizedAccessException
    UnicodeCategory UnreachableException Vector4 WeakReference WebUtility AsyncEnumerable
    BitVector32 CalendarWeekRule CaseInsensitiveComparer DBNull GregorianCalendar
    MemoryMarshal Nullable ReadOnlySet StringCollection UriBuilder UriKind UTF8Encoding`,
});

/** Methods that are out of scope, whatever they are called on. */
export const PLATFORM_METHODS = areas({
  threads: "AsParallel AsOrdered ForAll WithDegreeOfParallelism",
  reflection:
    "GetType GetProperties GetProperty GetMethods GetMethod GetFields GetCustomAttributes",
  "Entity Framework": `AllAsync AnyAsync AsNoTracking AsNoTrackingWithIdentityResolution AsSplitQuery
    AsTracking AverageAsync ContainsAsync CountAsync ExecuteDelete ExecuteDeleteAsync ExecuteUpdate
    ExecuteUpdateAsync FirstAsync FirstOrDefaultAsync FromSql FromSqlInterpolated FromSqlRaw
    IgnoreQueryFilters Include LastAsync LastOrDefaultAsync LongCountAsync MaxAsync MinAsync
    SaveChanges SaveChangesAsync SingleAsync SingleOrDefaultAsync SumAsync ThenInclude ToArrayAsync
    ToDictionaryAsync ToHashSetAsync ToListAsync`,
});

/** The parts of the names of .NET's namespaces. */
export const NAMESPACE_PARTS = words(`
  Buffers Collections CodeAnalysis CompilerServices ComponentModel Concurrent Cryptography Data
  DataAnnotations Diagnostics Expressions Frozen Generic Globalization Http IO Immutable InteropServices
  Json Linq Net Numerics ObjectModel Reflection RegularExpressions Runtime Security Serialization
  Specialized Tasks Text Threading Xml`);

/** The namespaces whose everyday types are all in the tables or in `PLATFORM_TYPES`. */
export const COVERED_NAMESPACES = words(`
  System System.Collections System.Collections.Generic System.Globalization System.IO System.Linq
  System.Net.Http System.Text System.Text.RegularExpressions System.Threading System.Threading.Tasks`);

/** Names that programs often give to types of their own. */
export const SHARED_NAMES = words("Attribute Collection Directory File Path Process Version");

export function outOfScope(name: string, area: string): string {
  return `${name} is not translated: the translator leaves out ${area}. Write this part by hand, or name your own code for it with --map.`;
}
